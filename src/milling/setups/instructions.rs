//! What the operator is told at the top of a setup: how the work lies, how it is held and lined up, and where zero is.

use glam::{DAffine3, DVec3, Vec3Swizzles};

use super::blank;
use super::clocking::{clocking, turning_over};
use super::planner::{Origin, Planner};
use super::progress::Progress;
use super::sheet::{cutting_tabs, gaps_between_clamps};
use super::soft_jaws::JawCut;
use super::workholding::{Clamping, Workholding};
use crate::base::{FaceId, counted, plain};
use crate::geom::{Axis, Bounds, Frame, Surface, parallel};
use crate::job::{Fixture, Mounting, Setup};
use crate::milling::regions::fixtures::JAW_ROOM;
use crate::milling::survey::axes::named;
use crate::milling::survey::job::MillJob;
use crate::shop::Mill;

/// A face is there to be named if so many of its samples have no stock on them.
const FELT: usize = 6;
const ALL_EDGES: &str = "its edges";

/// How the work is given its angle.
pub(super) struct Lining {
    pub(super) lines: Vec<String>,
    /// A point on the face that it is clocked on, in work coordinates.
    pub(super) clocked: Option<DVec3>,
}

/// What is under the work.
pub(super) enum Seat<'s> {
    Parallels,
    /// They are slid out after clamping, as a tool would reach them.
    RemovedParallels,
    Steps,
    CutJaws(&'s JawCut),
    Bed,
}

pub(super) fn of(
    planner: &Planner<'_>,
    before: &Progress,
    (grip, seat): (&Clamping, Seat<'_>),
    lining: Vec<String>,
) -> Vec<String> {
    let (job, is_pinned) = (planner.job, planner.pin(before).is_some_and(|pin| pin.zero.is_some()));
    let mut lines = lying(planner, before, grip.to_work);
    lines.extend(lining);
    lines.extend(holding(job, grip));
    lines.extend(along_jaws(grip, &seat));
    lines.extend(seating(grip, seat).map(str::to_owned));
    match &planner.origin {
        Origin::Sheet(sheet) => lines.extend(sheet.instructions(before.setups)),
        _ => lines.push(zero(grip, is_pinned, planner.is_raw(before))),
    }
    lines
}

/// By the part's axes where it lies along them, and by the faces that it has so far.
pub(super) fn lying(planner: &Planner<'_>, before: &Progress, to_work: DAffine3) -> Vec<String> {
    let (job, to_part) = (planner.job, to_work.inverse());
    let is_there =
        |face: FaceId| job.samples.all[job.samples.of(face)].iter().take(FELT).all(|own| before.is_bare(own));
    let (up, rear) = (to_part.z_axis, to_part.y_axis);
    let is_square = [up, rear].iter().all(|way| DVec3::AXES.iter().any(|axis| parallel(*way, *axis)));
    let by_axes = is_square.then(|| format!("Part {} up, part {} to the rear.", named(up), named(rear)));
    let places = [(up, "up", "down"), (rear, "to the rear", "to the front")];
    let by_faces = places.into_iter().filter_map(|(way, toward, away)| {
        let (flat, size) = [way, -way]
            .into_iter()
            .enumerate()
            .filter_map(|(sense, way)| Some((sense, largest_flat(job, way, is_there)?)))
            .max_by(|a, b| a.1.0.total_cmp(&b.1.0))
            .map(|(sense, own)| (sense, own.1))
            .unzip();
        match (flat, size, hole_along(job, way, is_there)) {
            (Some(sense), Some(size), _) => Some(format!("Its flat of {size} mm faces {}.", [toward, away][sense])),
            (.., Some(size)) => Some(format!("Its {} mm hole points {toward}.", plain(size))),
            _ => None,
        }
    });
    let lines: Vec<String> = by_axes.into_iter().chain(by_faces).collect();
    let by_picture = lines.is_empty().then(|| "Lay the work as the setup sheet's picture shows.".to_owned());
    let sawing = blank::sawing(job, &planner.blank).filter(|_| planner.is_raw(before));
    sawing.into_iter().chain(lines).chain(by_picture).collect()
}

/// The area and the size of the largest flat that faces this way.
fn largest_flat(job: &MillJob<'_>, way: DVec3, is_there: impl Fn(FaceId) -> bool) -> Option<(f64, String)> {
    let faces_it = |&face: &FaceId| {
        let own = job.solid.face(face);
        matches!(&own.surface, Surface::Plane(frame) if parallel(frame.z, way) && own.normal_at(frame.origin).dot(way) > 0.0)
    };
    let area = |face: &FaceId| job.samples.areas[face.index()];
    let face = job
        .solid
        .face_ids()
        .filter(faces_it)
        .filter(|&face| is_there(face))
        .max_by(|a, b| area(a).total_cmp(&area(b)))?;
    let corners = || job.mesh.of_face(face).iter().flat_map(|triangle| job.mesh.corners(triangle));
    // It is measured along its longest edge.
    let chords =
        job.solid.face(face).coedges().map(|own| job.solid.edge(own.edge)).map(|edge| edge.at(1.0).0 - edge.at(0.0).0);
    let along = chords.max_by(|a, b| a.length().total_cmp(&b.length())).and_then(DVec3::try_normalize);
    let frame = along.map_or(Frame::along(DVec3::ZERO, way), |along| Frame::new(DVec3::ZERO, way, along));
    let size = Bounds::of(corners().map(|corner| frame.local(corner))).size().xy().round().max(glam::DVec2::ONE);
    Some((area(&face), format!("{} x {}", plain(size.max_element()), plain(size.min_element()))))
}

/// The diameter of the widest hole that lies along a line.
fn hole_along(job: &MillJob<'_>, way: DVec3, is_there: impl Fn(FaceId) -> bool) -> Option<f64> {
    let along = job.holes.iter().filter(|hole| parallel(hole.axis.direction, way));
    along
        .flat_map(|hole| &hole.stages)
        .filter(|stage| is_there(stage.faces[0]))
        .filter_map(|stage| stage.diameter())
        .reduce(f64::max)
}

/// `view` points away from the jaws. `to_work` differs from the grip's own where that lies along a fourth axis.
pub(super) fn lining_up(
    planner: &Planner<'_>,
    (view, before): (usize, &Progress),
    grip: &Clamping,
    to_work: DAffine3,
) -> Lining {
    let (job, view) = (planner.job, &planner.views.all[view]);
    let mut lining = Lining { lines: Vec::new(), clocked: None };
    // `None` while the face has stock on it.
    let point_on = |face: FaceId| {
        let bare = job.samples.all[job.samples.of(face)].iter().find(|own| before.is_bare(own))?;
        Some(to_work.transform_point3(bare.point))
    };
    let clock = |lining: &mut Lining, faces: &mut dyn Iterator<Item = FaceId>, free: Axis, lead: &str| {
        let faces: Vec<FaceId> = faces.filter(|&face| point_on(face).is_some()).collect();
        let (face, how) = clocking(job, &faces, free, to_work)?;
        lining.lines.push(format!("{lead}{how}"));
        lining.clocked = point_on(face);
        Some(())
    };
    let axis = Axis { point: planner.blank.to_part.translation, direction: planner.blank.to_part.z_axis };
    let is_turned = matches!(planner.origin, Origin::Turned(_));
    if view.tilted {
        let nearest = (0..3).map(|axis| view.up.dot(planner.axes.col(axis)).abs()).fold(0.0, f64::max);
        let angle = plain(nearest.acos().to_degrees());
        lining
            .lines
            .push(format!("Tilt it {angle} deg from square on an angle fixture, and find zero with a tooling ball."));
    } else if !is_turned {
        lining.lines.extend(before.last.and_then(|last| turning_over(to_work.matrix3 * last.transpose())));
    }
    if is_turned && clock(&mut lining, &mut before.milled.iter().copied(), axis, "").is_none() {
        lining.lines.push("Any turn about its own axis will do: this setup fixes it.".to_owned());
    }
    let to_part = grip.to_work.inverse();
    let closing =
        Axis { point: to_part.transform_point3(grip.held.min.midpoint(grip.held.max)), direction: to_part.y_axis };
    let is_settled =
        planner.is_raw(before) || planner.is_on_sheet() || is_turned && parallel(axis.direction, closing.direction);
    if !is_settled && grip.can_rock(job) {
        clock(&mut lining, &mut job.solid.face_ids(), closing, "It can rock on its seat. ");
    }
    lining
}

fn holding(job: &MillJob<'_>, grip: &Clamping) -> Vec<String> {
    let [_, width, depth] = grip.held.size().to_array().map(plain);
    let across = |what: &str| format!("Hold {depth} mm deep across {width} mm, {what}.");
    let line = match &grip.holding {
        Workholding::Vice(_) => across("in the vice"),
        Workholding::StepJaws { .. } => across("in the vice's step jaws"),
        Workholding::SoftJaws(_) => across("in soft jaws cut to fit the part"),
        Workholding::EdgeClamps(_) => across("between edge clamps on a fixture plate"),
        Workholding::Chuck(_) => {
            format!("Hold {depth} mm deep on the {width} mm diameter, in a three-jaw chuck on the table.")
        }
        Workholding::ColletBlock(_) => format!(
            "Hold {depth} mm deep on the {width} mm diameter, in a collet of that size. Stand its block upright, in \
             the middle of the vice."
        ),
        Workholding::Clamps(clamps) => clamping_sheet(job.mill, clamps.len(), ALL_EDGES),
        Workholding::Tape => {
            "Stick all of the sheet to the spoilboard with double-sided tape, and press it down.".to_owned()
        }
        Workholding::Vacuum => {
            "Lay the sheet on the vacuum table's spoilboard, and cover what it leaves open.".to_owned()
        }
    };
    let is_long = matches!(grip.holding, Workholding::Vice(_) | Workholding::SoftJaws(_))
        && grip.jaw_bounds().size().x > job.mill.vice.width + 1.0;
    [line].into_iter().chain(is_long.then(|| "Use two vices in line.".to_owned())).collect()
}

/// Where the work lies along the jaws. Tools may go down beside a jaw's end, so that is as binding as its top.
fn along_jaws(grip: &Clamping, seat: &Seat<'_>) -> Option<String> {
    let what = match (&grip.holding, seat) {
        // Their own program has placed them.
        (_, Seat::CutJaws(_)) => return None,
        (Workholding::Vice(_) | Workholding::StepJaws { .. } | Workholding::SoftJaws(_), _) => "jaws",
        (Workholding::EdgeClamps(_), _) => "clamps",
        _ => return None,
    };
    let jaws = grip.jaw_bounds();
    let out = [(jaws.min.x - grip.held.min.x, "left"), (grip.held.max.x - jaws.max.x, "right")];
    if out[0].0 < -JAW_ROOM && (out[0].0 - out[1].0).abs() < JAW_ROOM {
        return Some(format!("Centre it along the {what}."));
    }
    let out = out.iter().filter(|end| end.0 > JAW_ROOM).map(|(by, end)| format!("{} mm at the {end}", plain(*by)));
    let (out, [from, to]) = (out.collect::<Vec<_>>().join(" and "), [jaws.min.x, jaws.max.x].map(plain));
    let standing = if out.is_empty() { out } else { format!("Let it stand out of the {what} by {out}. ") };
    Some(format!("{standing}The {what} must reach from X{from} mm to X{to} mm and no farther, or tools may hit them."))
}

fn clamping_sheet(mill: &Mill, count: usize, edges: &str) -> String {
    format!(
        "Hold the sheet down on the spoilboard with {} or screws, spread along {edges}. None may come over {} mm in \
         from the edge, or stand over {} mm above the sheet.",
        counted(count, "clamp"),
        plain(mill.sheet.clamp.overlap),
        plain(mill.sheet.clamp.height)
    )
}

/// The instructions of one part's setup, as they read for several copies on a sheet of this length.
pub(crate) fn for_copies(setup: &Setup, (copies, length): (usize, f64), mill: &Mill) -> Vec<String> {
    let Mounting { fixtures, tabs, .. } = &setup.mounting;
    let clamps = fixtures.iter().filter(|own| matches!(own, Fixture::Box { .. })).count();
    let more_clamps = 2 * (gaps_between_clamps(mill, length) as usize + 1);
    let restated = |line: &String| match line {
        _ if *line == clamping_sheet(mill, clamps, ALL_EDGES) => {
            clamping_sheet(mill, more_clamps, "its front and its rear, with none at its ends")
        }
        _ if *line == cutting_tabs(tabs.len()) => cutting_tabs(copies * tabs.len()),
        _ => line.clone(),
    };
    setup.instructions.iter().map(restated).collect()
}

fn seating(grip: &Clamping, seat: Seat<'_>) -> Option<&'static str> {
    match (seat, &grip.holding) {
        (_, Workholding::Chuck(_) | Workholding::ColletBlock(_)) => None,
        (_, Workholding::Clamps(_) | Workholding::Tape | Workholding::Vacuum) => None,
        (Seat::CutJaws(jaws), _) => Some(jaws.seating()),
        (Seat::Bed, _) => Some("Seat all of it on a flat packing plate, which tools may cut into."),
        (Seat::Steps, _) => Some("Seat it on their steps."),
        (Seat::Parallels, _) => Some("Seat it on parallels."),
        (Seat::RemovedParallels, _) => Some("Seat it on parallels, and slide them out after clamping."),
    }
}

fn zero(grip: &Clamping, is_pinned: bool, is_raw: bool) -> String {
    let text = match grip.holding {
        _ if is_pinned => {
            let [x, y, z] = [grip.held.min.x, grip.held.max.y, grip.held.min.z].map(plain);
            return format!(
                "Zero is pinned: the left end of the gripped work is at X{x} mm, its rear at Y{y} mm, its seat at Z{z} mm."
            );
        }
        Workholding::Chuck(_) => "X0 Y0 on the axis of the chuck. Z0 at the lower end of the work.",
        Workholding::ColletBlock(_) => "X0 Y0 on the axis of the collet. Z0 at the lower end of the work.",
        _ if is_raw => "X0 Y0 Z0 at the centre of the top of the stock.",
        // What is left of the blank may overhang the jaws, and hide the part's edges.
        Workholding::Vice(_) | Workholding::StepJaws { .. } => {
            "X0 on a stop at the left end of the gripped part, Y0 on the rear jaw, Z0 on its seat."
        }
        _ => "X0 at the left end of the gripped part, Y0 at its rear, Z0 on its seat.",
    };
    text.to_owned()
}
