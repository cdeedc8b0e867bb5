//! From a file's bytes to all that is known before planning.

use std::collections::BTreeMap;
use std::path::Path;

use glam::DAffine3;
use rayon::prelude::*;

use super::{Options, Settings};
use crate::access::{self, Class, Profile};
use crate::base::tolerance::COARSE_CHORD;
use crate::base::{Cancel, Cancelled, Diagnostic, FaceId, InputError, plain, read_file};
use crate::brep::{self, Body, Origin, Solid};
use crate::demands::Demands;
use crate::features::{self, Attribution, Features, Graph};
use crate::geom::Bounds;
use crate::mesh::{Measures, Mesh};
use crate::pmi::{self, Annotations};
use crate::process::{self, Drawing, Process};
use crate::standard::ThreadSize;
use crate::step::{self, Entities};
use crate::{job_file, rules};

/// The planned body, and what the whole file comes to.
#[derive(Clone, Debug)]
pub(crate) struct Inspection {
    pub(crate) totals: Totals,
    /// The user's own text.
    pub(crate) name: String,
    /// As the file names it.
    pub(crate) material: Option<String>,
    pub(crate) solid: Solid,
    /// By face.
    pub(crate) origins: Vec<Origin>,
    /// The coarse one.
    pub(crate) mesh: Mesh,
    pub(crate) measures: Measures,
    /// It is a closed solid, so it can be planned.
    pub(crate) is_sound: bool,
    pub(crate) class: Class,
    /// There unless the part is milled.
    pub(crate) profile: Option<Profile>,
    pub(crate) features: Features,
    pub(crate) annotations: Annotations,
    /// By tolerance.
    pub(crate) attributions: Vec<Attribution>,
    pub(crate) process: Process,
    pub(crate) demands: Demands,
    /// Where the material is only assumed: the names of all that the shop knows.
    pub(crate) shop_materials: Vec<String>,
    /// By the first face of each cylinder that may stand for one.
    pub(crate) likely_threads: BTreeMap<FaceId, Vec<&'static ThreadSize>>,
    pub(crate) diagnostics: Vec<Diagnostic>,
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

/// One body, read at its first placement.
pub(super) struct Measured {
    pub(super) body: Body,
    pub(super) solid: Solid,
    origins: Vec<Origin>,
    mesh: Mesh,
    measures: Measures,
}

pub(crate) fn inspect_file(path: &Path, settings: &Settings) -> Result<Inspection, InputError> {
    inspect(&read_file(path)?, settings, &Cancel::default()).map_err(|failure| failure.uncancelled().in_file(path))
}

/// A part with its settings, which are loaded while it is read.
pub(crate) fn open(path: &Path, options: &Options) -> Result<(Settings, Inspection), InputError> {
    let (bytes, cancel) = (read_file(path)?, Cancel::default());
    let text = step::unpack(&bytes).map_err(|error| error.in_file(path))?;
    let (model, settings) = rayon::join(|| read(&text, &cancel), || Settings::load(path, options));
    let settings = settings?;
    let part = model.and_then(|model| review(model, &settings, &cancel));
    Ok((settings, part.map_err(|failure| failure.uncancelled().in_file(path))?))
}

pub(crate) fn inspect(bytes: &[u8], settings: &Settings, cancel: &Cancel) -> Result<Inspection, Failure> {
    review(read(&step::unpack(bytes)?, cancel)?, settings, cancel)
}

/// All of a file that no setting changes.
type Model<'a> = (Entities<'a>, Vec<Measured>);

fn read<'a>(text: &'a [u8], cancel: &Cancel) -> Result<Model<'a>, Failure> {
    let _span = tracing::debug_span!("read").entered();
    let entities = tracing::debug_span!("index").in_scope(|| Entities::index(text))?;
    let bodies = bodies(&entities, cancel)?;
    Ok((entities, bodies))
}

fn review((entities, mut bodies): Model<'_>, settings: &Settings, cancel: &Cancel) -> Result<Inspection, Failure> {
    let _span = tracing::debug_span!("review").entered();
    let totals = totals(&bodies);

    let mut diagnostics = Vec::new();
    let chosen = choose(&bodies, settings.body.as_deref())?;
    if totals.solids > 1 {
        diagnostics.push(several_bodies(&bodies, chosen, totals.solids, settings.body.is_some()));
    }
    let Measured { body, solid, origins, mesh, measures } = bodies.swap_remove(chosen);
    let fault = unsound(&body, &mesh, &measures);
    let is_sound = fault.is_none();
    diagnostics.extend(fault);
    let ((class, profile), (graph, (mut annotations, unread))) = rayon::join(
        || if is_sound { access::classify(&solid, &mesh, &measures, COARSE_CHORD) } else { (Class::Milled, None) },
        || (Graph::new(&solid, &mesh), pmi::read(&entities, &origins)),
    );
    cancel.check()?;
    let features = features::recognise(&graph, profile.as_ref(), &settings.library);
    let shop = &settings.shop;
    let wishes =
        job_file::resolve(&settings.job, &graph, settings.casting.as_ref(), shop.lathe.max_rpm, &mut annotations);
    let attributions = features::attribute(&graph, &features, &annotations.tolerances);
    let drawing =
        Drawing { graph: &graph, features: &features, annotations: &annotations, attributions: &attributions };
    let (process, demands, unmet) = process::prepare(drawing, &wishes, &shop.process);
    diagnostics.extend(unread.into_iter().chain(wishes.diagnostics.iter().cloned()).chain(unmet));
    let (material, is_assumed) = shop.material_for(body.material.as_deref());
    if is_sound {
        let found = rules::check(&graph, &features, &annotations, shop, material);
        diagnostics.extend(found.into_iter().map(|diagnostic| wishes.excuse(diagnostic, &demands)));
    }
    let shop_materials = shop.materials.iter().filter(|_| is_assumed).map(|own| own.name.clone()).collect();
    let likely_threads = rules::likely_threads(&graph, &diagnostics);
    cancel.check()?;

    let given = settings.job.name.clone().filter(|name| !name.trim().is_empty());
    let name = given.unwrap_or(if body.product.is_empty() { body.name } else { body.product });
    Ok(Inspection {
        totals,
        name,
        material: body.material,
        solid,
        origins,
        mesh,
        measures,
        is_sound,
        class,
        profile,
        features,
        annotations,
        attributions,
        process,
        demands,
        shop_materials,
        likely_threads,
        diagnostics,
    })
}

/// The largest first. There is at least one.
pub(super) fn bodies(entities: &Entities<'_>, cancel: &Cancel) -> Result<Vec<Measured>, Failure> {
    let bodies = tracing::debug_span!("assembly").in_scope(|| brep::bodies(entities))?;
    let measured: Vec<_> = bodies.into_par_iter().map(|body| measure(entities, body, cancel)).collect();
    let mut bodies = measured.into_iter().collect::<Result<Vec<Measured>, Failure>>()?;
    rank(&mut bodies);
    Ok(bodies)
}

fn measure(entities: &Entities<'_>, body: Body, cancel: &Cancel) -> Result<Measured, Failure> {
    let (mut solid, origins) =
        tracing::debug_span!("brep").in_scope(|| brep::read(entities, &body, body.placements[0]))?;
    let (mut mesh, mut measures) = Mesh::measured(&solid, cancel)?;
    if !body.is_solid {
        measures.volume = 0.0;
    } else if measures.volume < 0.0 && mesh.failed.is_empty() {
        solid.turn_inside_out();
        (mesh, measures) = Mesh::measured(&solid, cancel)?;
    }
    Ok(Measured { body, solid, origins, mesh, measures })
}

/// Solids before surfaces, and the largest first. Equal ones go by place, never by entity number.
fn rank(bodies: &mut [Measured]) {
    bodies.sort_by_cached_key(|Measured { body, solid, measures, .. }| {
        let size = if body.is_solid { measures.volume } else { measures.area() };
        let place = solid.vertices.first().map(|vertex| vertex.to_array().map(|value| (value * 1e3) as i64));
        (!body.is_solid, -(size.max(1e-9).ln() * 1e6) as i64, place)
    });
}

fn totals(bodies: &[Measured]) -> Totals {
    let mut totals = Totals { solids: 0, faces: 0, area: 0.0, volume: 0.0, bounds: Bounds::EMPTY };
    for Measured { body, solid, mesh, measures, .. } in bodies {
        let count = body.placements.len();
        totals.solids += count * usize::from(body.is_solid);
        totals.faces += count * solid.faces.len();
        totals.area += count as f64 * measures.area();
        totals.volume += count as f64 * measures.volume;
        let others = body.placements[1..].iter().map(|&placement| placement * body.placements[0].inverse());
        for placement in others.chain([DAffine3::IDENTITY]) {
            totals.bounds = totals.bounds.union(mesh.bounds(solid, placement));
        }
    }
    totals
}

fn label(rank: usize, body: &Body) -> String {
    match [&body.name, &body.product].into_iter().find(|name| !name.trim().is_empty() && *name != "NONE") {
        Some(name) => format!("{} (\"{name}\")", rank + 1),
        None => (rank + 1).to_string(),
    }
}

fn listed(bodies: &[Measured]) -> String {
    const MOST: usize = 8;
    let labels: Vec<String> =
        bodies.iter().take(MOST).enumerate().map(|(rank, each)| label(rank, &each.body)).collect();
    labels.join(", ") + if bodies.len() > MOST { ", and more" } else { "" }
}

fn choose(bodies: &[Measured], wanted: Option<&str>) -> Result<usize, InputError> {
    let Some(wanted) = wanted else { return Ok(0) };
    let named = bodies.iter().position(|each| each.body.name == wanted);
    let ranked = wanted.parse::<usize>().ok().and_then(|rank| rank.checked_sub(1)).filter(|&rank| rank < bodies.len());
    named.or_else(|| bodies.iter().position(|each| each.body.product == wanted)).or(ranked).ok_or_else(|| {
        InputError::new(format!("the file has no body \"{wanted}\"")).help(format!("its bodies are {}", listed(bodies)))
    })
}

fn several_bodies(bodies: &[Measured], chosen: usize, solids: usize, named: bool) -> Diagnostic {
    let (label, volume) = (label(chosen, &bodies[chosen].body), plain(bodies[chosen].measures.volume));
    let why = if named { "as asked" } else { "the largest" };
    Diagnostic::info(
        "several-bodies",
        format!("the file has {solids} solids: body {label} is planned, {why}, of {volume} mm³"),
    )
    .help(format!("choose one with --body, by name or number: {}", listed(bodies)))
}

/// Why the body can't be planned: without a closed surface, nothing can be verified against it.
fn unsound(body: &Body, mesh: &Mesh, measures: &Measures) -> Option<Diagnostic> {
    if !body.is_solid {
        let fault = Diagnostic::error("not-a-solid", "the file holds loose surfaces, and no solid");
        return Some(fault.help("knit the surfaces into a solid, and export again"));
    }
    let message = match mesh.failed.len() {
        0 if measures.volume > 0.0 => return None,
        0 => "the solid encloses nothing, so nothing is planned".to_owned(),
        count => format!("the solid is open or damaged at {count} of its faces, so nothing is planned"),
    };
    Some(
        Diagnostic::error("open-solid", message)
            .on(mesh.failed.iter().copied())
            .help("repair the solid in CAD, and export again"),
    )
}
