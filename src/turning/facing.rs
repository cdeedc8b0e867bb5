//! Faces the sawn end.

use glam::DVec2;

use super::bench::{Bench, Cut, Passes};
use super::cutter::{Cutter, FAR};
use super::pen::{APPROACH, on_lathe};
use crate::geom::Region;
use crate::job::{Feed, Move};

const FINISHING_DEPTH: f64 = 0.2;
/// Facing cuts with the insert's weaker side.
const MAX_DEPTH: f64 = 2.0;

pub(super) fn face(bench: &Bench<'_>, cutter: &Cutter) -> Option<Cut> {
    let (tool, front) = (cutter.profiler()?, bench.scope.front);
    let removed = Region::rectangle(DVec2::new(front, -1.0), DVec2::splat(FAR));
    let (min, max) = bench.stock.intersection(&removed).without_specks(1e-3).bounds()?;
    // The nose's centre must pass the axis, or a pip stays.
    let (outer, inner) = (max.y + APPROACH, min.y - tool.insert.nose - if min.y > 0.0 { 0.5 } else { 0.0 });
    let rough = (max.x - front - FINISHING_DEPTH).max(0.0);
    let count = (rough / bench.roughing_depth(tool, max.y).min(MAX_DEPTH) - 1e-6).ceil();
    let levels = (1..=count as u32).map(|i| (max.x - rough * f64::from(i) / count, false)).chain([(front, true)]);

    let rapid = |z: f64, radius: f64| Move::Rapid(on_lathe(DVec2::new(z, radius)));
    let mut moves = vec![rapid(max.x + APPROACH, outer)];
    for (z, finishing) in levels {
        let across = Move::Line {
            to: on_lathe(DVec2::new(z, inner)),
            feed: Feed::MmPerRev(bench.turning_feed(tool, finishing)),
        };
        moves.extend([
            rapid(z, outer),
            across,
            rapid(z + cutter.lift, inner + cutter.lift),
            rapid(z + cutter.lift, outer),
        ]);
    }
    let passes = vec![Passes { kind: "face", name: "face".to_owned(), spindle: bench.spindle(1.0), moves }];
    Some(Cut { cutter: cutter.clone(), passes, removed })
}
