//! What the mill starts from, and the order of the sides that it means to cut.

use glam::{DMat3, DVec2, DVec3};

use super::blank;
use super::directions::{self, Views};
use super::indexing;
use super::planner::{Origin, Planner};
use super::progress::Progress;
use super::sheet::Sheet;
use super::ties::bind;
use crate::base::tolerance::SAME_DIRECTION;
use crate::base::{Diagnostic, FaceId};
use crate::demands::{Duty, Pin, StockPin};
use crate::geom::{Region, parallel};
use crate::job::{Blank, BlankShape};
use crate::milling::stock::Workpiece;
use crate::milling::survey::asked::pins;
use crate::milling::survey::axes;
use crate::milling::survey::job::MillJob;
use crate::milling::survey::samples::COVER;
use crate::stock::Remains;

/// From a block or a sheet, or from the stock that the user has pinned.
pub(crate) fn from_stock<'a>(job: &'a MillJob<'a>) -> Result<(Planner<'a>, Progress), Box<Diagnostic>> {
    let mut axes = axes::of_block(job);
    if let Some(first) = pins(job).next().filter(|pin| !is_square(axes, pin.choice.up)) {
        axes = axes::round(job, first.choice.up);
    }
    if let Some(pin @ Pin { choice: StockPin::Casting(mesh), .. }) = &job.demands.stock {
        let blank = blank::casting(job, mesh, axes).map_err(|why| pin.refused(why))?;
        let remains = Remains::new(&blank, None).cast_as(mesh);
        return Ok(from_shaped(job, (blank, Origin::Casting), remains, axes, &[], |_, _| true));
    }
    let asked: Vec<bool> =
        job.samples.all.iter().map(|sample| job.demands.of(sample.face).duty != Duty::Skip).collect();
    let mut views = Views::new(job, axes, &asked);
    let (mut flip, mut lift, mut in_vice) = (None, None, 0);
    let (blank, origin, queue, asked) = match Sheet::choose(job, axes, &views, &asked)? {
        Some(sheet) => {
            let (blank, queue, asked) = (sheet.blank(), sheet.sides(), sheet.beside_tabs(job, asked));
            (blank, Origin::Sheet(Box::new(sheet)), queue, asked)
        }
        None => {
            let pinned = views.pinned(job, pins(job).map(|pin| pin.choice.up), &asked);
            let sawn = |view: usize, lift: f64| blank::sawn(job, directions::facing(axes, views.all[view].up), lift);
            let mut queue = views.for_block(job, axes, &asked, &pinned, |view| sawn(view, 0.0).is_ok());
            // Only a block that is sawn for it has the stock to stand the part clear of the rotary's jaws.
            let is_own = job.demands.stock.is_some() || job.mill.block.size.is_some();
            let fits = |view: usize| !is_own && sawn(view, 0.0).is_ok();
            let first = indexing::for_block(job, (&views, axes), &asked, &queue, fits);
            let mut up = queue[0];
            in_vice = queue.len();
            if let Some(first) = first.filter(|first| sawn(first.up, first.lift).is_ok()) {
                (up, queue, lift) = (first.up, first.queue, Some(first.lift));
            }
            flip = Some(up ^ 1);
            let blank = sawn(up, lift.unwrap_or(0.0))?;
            let origin = match blank.shape {
                BlankShape::Bar { diameter, length, .. } => {
                    Origin::Bar(Region::rectangle(DVec2::ZERO, DVec2::new(length, diameter / 2.0)))
                }
                _ => Origin::Block,
            };
            (blank, origin, queue, asked)
        }
    };
    let progress = Progress::new(job, Workpiece::new(Remains::new(&blank, None)), &asked);
    let (planner, progress) = started(job, (blank, origin), axes, views, progress, queue);
    Ok((Planner { flip, lift, in_vice, ..planner }, progress))
}

/// `section` is what the lathe left, in the blank's (z, radius), and `round` its faces that still have stock.
/// `counts` picks the points, just off a face, that the mill is to clear.
pub(crate) fn from_turned<'a>(
    job: &'a MillJob<'a>,
    blank: &Blank,
    section: &'a Region,
    round: &[FaceId],
    counts: impl Fn(FaceId, DVec3) -> bool,
) -> (Planner<'a>, Progress) {
    let (remains, axes) = (Remains::new(blank, Some(section)), axes::round(job, blank.to_part.z_axis));
    from_shaped(job, (blank.clone(), Origin::Turned(section)), remains, axes, round, counts)
}

/// From a workpiece that has some faces finished already, so that no setup is due for its own sake.
fn from_shaped<'a>(
    job: &'a MillJob<'a>,
    stock: (Blank, Origin<'a>),
    remains: Remains,
    axes: DMat3,
    round: &[FaceId],
    counts: impl Fn(FaceId, DVec3) -> bool,
) -> (Planner<'a>, Progress) {
    let asked = job.samples.all.iter().map(|sample| {
        job.demands.of(sample.face).duty != Duty::Skip && counts(sample.face, sample.point + sample.normal * COVER)
    });
    let progress = Progress::new(job, Workpiece::new(remains), &asked.collect::<Vec<_>>());
    let mut views = Views::new(job, axes, &progress.covered);
    let pinned = views.pinned(job, pins(job).map(|pin| pin.choice.up), &progress.covered);
    views.keep_axial(job, &progress.covered, round);
    if matches!(stock.1, Origin::Turned(_)) {
        // Turning it about its own axis needs no angle fixture.
        views.all.iter_mut().for_each(|view| view.tilted &= view.up.dot(axes.z_axis).abs() > SAME_DIRECTION);
    }
    let mut queue = views.cover(job, &pinned, &progress.covered);
    // One side of a shaft may reach more faces than either end does, and yet its two ends reach them all.
    if pinned.is_empty() && queue.len() > 2 {
        let from_ends = views.cover(job, &[0, 1], &progress.covered);
        queue = if from_ends.len() < queue.len() { from_ends } else { queue };
    }
    queue[pinned.len()..].sort_by_key(|&view| !parallel(views.all[view].up, axes.z_axis));
    started(job, stock, axes, views, progress, queue)
}

fn started<'a>(
    job: &'a MillJob<'a>,
    (blank, origin): (Blank, Origin<'a>),
    axes: DMat3,
    views: Views<'a>,
    mut progress: Progress,
    mut queue: Vec<usize>,
) -> (Planner<'a>, Progress) {
    // A sheet has only its two sides, and its top comes last.
    let is_free = !matches!(origin, Origin::Sheet(_));
    let bound = if is_free { bind(job, &views, &progress.covered, &mut queue) } else { Default::default() };
    let (pins, in_vice) = (pins(job).collect(), queue.len());
    progress.queue = queue;
    (Planner { job, blank, origin, axes, views, pins, bound, flip: None, lift: None, in_vice }, progress)
}

fn is_square(axes: DMat3, up: DVec3) -> bool {
    (0..3).any(|axis| parallel(up, axes.col(axis)))
}
