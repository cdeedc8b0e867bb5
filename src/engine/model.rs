//! From a file's bytes to the one body that is planned, meshed and measured. No shop changes any of it.

use std::borrow::Cow;

use glam::DAffine3;
use rayon::prelude::*;

use super::bodies::{BodyChoice, Choice, Wanted, choose, choose_each};
use crate::base::{Cancel, Cancelled, Code, Diagnostic, InputError};
use crate::brep::{self, Body, Origin, Shape, Solid};
use crate::geom::Bounds;
use crate::mesh::{Measures, Mended, Mesh};
use crate::pmi::{self, Annotations};
use crate::step::{self, Entities};

/// Of those that are planned in one run.
const MOST_BODIES: usize = 200;

pub(super) struct Model {
    pub(super) chosen: Measured,
    pub(super) totals: Totals,
    pub(super) choice: Choice,
    pub(super) annotations: Annotations,
    /// About the annotations that can't be read.
    pub(super) unread: Option<Diagnostic>,
}

/// One body, read at its first placement.
pub(super) struct Measured {
    pub(super) body: Body,
    pub(super) solid: Solid,
    pub(super) origins: Vec<Origin>,
    pub(super) mesh: Mesh,
    pub(super) measures: Measures,
    /// It is a solid, or a closed shell in a file that has none. Surfaces beside a solid are construction geometry.
    pub(super) is_part: bool,
}

/// Over the whole file, with each placed instance counted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Totals {
    pub(crate) solids: usize,
    pub(crate) faces: usize,
    pub(crate) area: f64,
    pub(crate) volume: f64,
    pub(crate) bounds: Bounds,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Input(InputError),
    Cancelled,
}

impl Failure {
    /// For work whose `Cancel` no one else holds.
    pub(crate) fn uncancelled(self) -> InputError {
        match self {
            Self::Input(error) => error,
            Self::Cancelled => unreachable!("nothing could cancel this work"),
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl From<Cancelled> for Failure {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

pub(super) fn read(bytes: Cow<'_, [u8]>, wanted: Option<&Wanted>, cancel: &Cancel) -> Result<Model, Failure> {
    let _span = tracing::debug_span!("read").entered();
    let text = step::unpack(bytes)?;
    let entities = tracing::debug_span!("index").in_scope(|| Entities::index(&text))?;
    let found = tracing::debug_span!("assembly").in_scope(|| brep::bodies(&entities))?;
    let elsewhere = brep::other_files(&entities);
    let shapes = tracing::debug_span!("brep").in_scope(|| brep::read_all(&entities, found))?;
    let has_solid = shapes.iter().any(|shape| shape.0.is_solid);
    let (mut bodies, mut choice, (annotations, unread)) = match <[Shape; 1]>::try_from(shapes) {
        Ok([only]) => {
            let stated = pmi::read(&entities, &only.2);
            // The mesh takes their place in memory, which is quicker than asking the system for more.
            drop(entities);
            drop(text);
            let bodies = vec![measure(only, has_solid, cancel)?];
            let chosen = choose(&bodies, wanted)?;
            (bodies, chosen, stated)
        }
        Err(several) => {
            let bodies = ranked(several, has_solid, cancel)?;
            let chosen = choose(&bodies, wanted)?;
            let stated = pmi::read(&entities, &bodies[chosen.index].origins);
            (bodies, chosen, stated)
        }
    };
    choice.remarks.extend(elsewhere.map(|files| {
        let remark = Diagnostic::info(Code::OtherFiles, format!("this file refers to {files}. They are not read"));
        remark.help("plan each of those by itself, or export the assembly as one file")
    }));
    let totals = totals(&bodies);
    Ok(Model { chosen: bodies.swap_remove(choice.index), totals, choice, annotations, unread })
}

/// Each solid of the file, the largest first, as if it were the one asked for. The `wanted` one is marked as planned.
pub(super) fn read_all(
    bytes: Cow<'_, [u8]>,
    wanted: Option<&Wanted>,
    cancel: &Cancel,
) -> Result<Vec<(BodyChoice, Model)>, Failure> {
    let text = step::unpack(bytes)?;
    let entities = Entities::index(&text)?;
    let found = brep::bodies(&entities)?;
    if let Some(files) = brep::other_files(&entities) {
        let message = format!("this file refers to {files}, so its own bodies are not all of the assembly");
        return Err(InputError::new(message).help("export the assembly as one file").into());
    }
    if found.len() > MOST_BODIES {
        let message = format!("the file has {} bodies, and at most {MOST_BODIES} are planned together", found.len());
        return Err(InputError::new(message).help("export it in parts, or choose one with --body").into());
    }
    let shapes = brep::read_all(&entities, found)?;
    let has_solid = shapes.iter().any(|shape| shape.0.is_solid);
    let bodies = ranked(shapes, has_solid, cancel)?;
    let (totals, choices) = (totals(&bodies), choose_each(&bodies, wanted)?);
    let model = |((body, choice), chosen): ((BodyChoice, Choice), Measured)| {
        let (annotations, unread) = pmi::read(&entities, &chosen.origins);
        (body, Model { chosen, totals, choice, annotations, unread })
    };
    Ok(choices.into_iter().zip(bodies).map(model).collect())
}

/// Each body's box and mesh, in the order of their ranks.
pub(crate) fn body_meshes(bytes: &[u8]) -> Result<Vec<(Bounds, Mesh)>, InputError> {
    let text = step::unpack(bytes.into())?;
    let entities = Entities::index(&text)?;
    let shapes = brep::read_all(&entities, brep::bodies(&entities)?)?;
    let has_solid = shapes.iter().any(|shape| shape.0.is_solid);
    let bodies = ranked(shapes, has_solid, &Cancel::default()).expect("nothing cancels this");
    Ok(bodies.into_iter().map(|own| (own.mesh.bounds(&own.solid, DAffine3::IDENTITY), own.mesh)).collect())
}

fn ranked(shapes: Vec<Shape>, has_solid: bool, cancel: &Cancel) -> Result<Vec<Measured>, Cancelled> {
    let each = shapes.into_par_iter().map(|shape| measure(shape, has_solid, cancel));
    let mut bodies = each.collect::<Result<Vec<Measured>, Cancelled>>()?;
    rank(&mut bodies);
    Ok(bodies)
}

fn measure((body, solid, origins): Shape, has_solid: bool, cancel: &Cancel) -> Result<Measured, Cancelled> {
    let Mended { solid, mesh, measures } = Mended::new(solid, cancel)?;
    let mut own = Measured { is_part: body.is_solid, body, solid, origins, mesh, measures };
    own.is_part |= !has_solid && own.is_closed();
    Ok(own)
}

/// Parts before surfaces, and the largest first. Equal ones go by place, never by entity number.
fn rank(bodies: &mut [Measured]) {
    bodies.sort_by_cached_key(|Measured { is_part, solid, measures, .. }| {
        let size = if *is_part { measures.volume } else { measures.area() };
        let place = solid.vertices.first().map(|vertex| vertex.to_array().map(|value| (value * 1e3) as i64));
        (!is_part, -(size.max(1e-9).ln() * 1e6) as i64, place)
    });
}

fn totals(bodies: &[Measured]) -> Totals {
    let mut totals = Totals { solids: 0, faces: 0, area: 0.0, volume: 0.0, bounds: Bounds::EMPTY };
    for Measured { body, solid, mesh, measures, is_part, .. } in bodies {
        let count = body.placements.len();
        totals.solids += count * usize::from(body.is_solid);
        totals.faces += count * solid.faces.len();
        totals.area += count as f64 * measures.area();
        totals.volume += if *is_part { count as f64 * measures.volume } else { 0.0 };
        let others = body.placements[1..].iter().map(|&placement| placement * body.placements[0].inverse());
        for placement in others.chain([DAffine3::IDENTITY]) {
            totals.bounds = totals.bounds.union(mesh.bounds(solid, placement));
        }
    }
    totals
}
