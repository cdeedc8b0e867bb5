//! Parts the finished work off the bar.

use glam::DVec2;

use super::bench::{Bench, Cut};
use super::chip::Chip;
use super::cutter::{Cutter, FAR};
use super::grooving::{groove, holder_limit};
use super::pen::{APPROACH, Pen};
use super::scene::Scene;
use super::speeds::{BLADE_SPEED, PARTING_RPM};
use super::view::View;
use crate::base::tolerance::PIP_RADIUS;
use crate::geom::Region;
use crate::job::Spindle;

/// Within this radius the surface speed has gone, so the blade slows down.
const SLOW_RADIUS: f64 = 2.5;

/// False if the blade can't get through.
pub(super) fn part_off(bench: &mut Bench<'_>, cutter: &Cutter) -> bool {
    bench.reserved = 0;
    // A back that is not flat is shaped last, down to a neck that only just holds.
    bench.scope.neck =
        bench.job.back_radius(bench.chucking.flipped).max(PIP_RADIUS.min(0.5 * bench.job.profile.radius) + 0.03);
    let behind = Region::rectangle(DVec2::new(-FAR, 0.0), DVec2::new(-bench.length + bench.job.profile.radius, FAR));
    let due = bench.due.intersection(&behind);
    if let Some(cut) = Scene::new(bench, View::Outside, &due).and_then(|scene| groove(bench, &scene, cutter)) {
        bench.take(cut);
    }
    sever(bench, cutter, -bench.length)
}

/// Cuts straight through, leaving all that is in front of `back`. False if the blade can't.
pub(super) fn sever(bench: &mut Bench<'_>, cutter: &Cutter, back: f64) -> bool {
    bench.reserved = 0;
    plunge(bench, cutter, back).map(|cut| bench.take(cut)).is_some()
}

fn plunge(bench: &Bench<'_>, cutter: &Cutter, back: f64) -> Option<Cut> {
    let blade = cutter.blade()?;
    let x = back - blade.width;
    let scene = Scene::new(bench, View::Outside, &bench.stock)?;
    let kerf = Region::rectangle(DVec2::new(back - blade.corner_radius - 0.1, 0.0), DVec2::new(back, FAR));
    let bore = bench.stock.intersection(&kerf).bounds()?.0.y;
    let end = DVec2::new(x, bore - blade.corner_radius - if bore > 0.0 { 0.2 } else { 0.0 });
    if holder_limit(&scene, cutter, blade).at(x) > end.y || !bench.has_room_for(cutter) {
        return None;
    }
    let radius = scene.stock.top([x, back]);
    let (mut pen, feed) =
        (Pen::new(cutter, &scene, scene.clear(cutter).raised(APPROACH / 2.0)), bench.blade_feed(blade.width, radius));
    pen.approach(end);
    pen.feed([end.with_y(end.y.max(SLOW_RADIUS).min(pen.at().y))], feed);
    pen.feed([end], feed / 2.0);
    let speed = (bench.job.material.turn_speed * BLADE_SPEED).round().max(1.0);
    let spindle = Spindle::Surface { metres_per_minute: speed, max_rpm: bench.max_rpm().min(PARTING_RPM) };
    let chip = Chip { width: blade.width, thickness: feed, radius };
    let passes = bench.passes("part-off", "part off".to_owned(), spindle, chip, pen.leave()?.0);
    let passes =
        vec![passes.because("The blade reaches through, and slows near the axis, where the surface speed has gone.")];
    Some(Cut {
        cutter: cutter.clone(),
        passes,
        removed: Region::rectangle(DVec2::new(-FAR, -1.0), DVec2::new(back, FAR)),
    })
}
