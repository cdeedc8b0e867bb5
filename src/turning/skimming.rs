//! Takes one light cut across a bore's floor with a bar, toward the axis. Repeated, it finishes cones and bowls.

use super::bench::{Bench, Cut, Passes};
use super::cutter::Cutter;
use super::pen::{GRAZE, Pen};
use super::scene::Scene;
use super::skyline::Skyline;

/// `cutter` is in the face view, which shows the far wall too.
pub(super) fn skim(bench: &Bench<'_>, scene: &Scene, cutter: &Cutter) -> Option<Cut> {
    let tool = cutter.profiler()?;
    let touching = scene.due.under(&cutter.edge).within(scene.span);
    let limits = vec![
        scene.ground.under(&cutter.edge),
        scene.stock.under(&cutter.edge).raised(-tool.max_depth / 2.0),
        scene.over_stock(&cutter.body, 0.005),
        scene.over_fixtures(cutter),
    ];
    let path = Skyline::highest(limits).within(scene.span);
    let mut pen = Pen::new(cutter, scene, scene.clear(cutter));
    for span in touching.above(&path, GRAZE).into_iter().rev() {
        pen.pass(&path, span, bench.turning_feed(tool, true));
    }
    let (moves, cut) = pen.leave()?;
    let passes =
        vec![Passes { kind: "finish", name: "face the bore's floor".to_owned(), spindle: bench.spindle(1.0), moves }];
    Some(Cut { cutter: cutter.clone(), passes, removed: scene.removed(cutter, &cut) })
}
