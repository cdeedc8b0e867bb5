//! Takes off all that stands above the part, in zig-zag passes.

use glam::{DVec2, Vec2Swizzles};

use crate::milling::paths::area::OVERSHOOT;
use crate::milling::paths::pass::{Pass, Role};
use crate::milling::paths::router::Router;

/// After a flip the slab overhangs the part. This much of it is left for the pass that breaks through.
const FOIL: f64 = 0.3;
const DEEPEST: f64 = 3.0;

pub(crate) fn face(router: &mut Router<'_, '_>, z: f64) {
    let (top, last_cut) = (router.stock.top, (OVERSHOOT + FOIL).min(router.cutting.depth));
    let roughed = if top - z > (last_cut + 0.4).min(router.cutting.depth + 0.01) { z + last_cut } else { top };
    let layers = ((top - roughed) / router.cutting.depth.min(DEEPEST) - 0.01).ceil();
    for layer in 1..=layers as u32 {
        sweep(router, top + (roughed - top) * f64::from(layer) / layers, Role::Rough);
    }
    sweep(router, z, Role::Floor);
}

fn sweep(router: &mut Router<'_, '_>, z: f64, role: Role) {
    let Some((low, high)) = router.stock.relief.extent_above(z + 0.03) else { return };
    let (radius, scene) = (router.radius(), router.scene);
    // It ends at the corner that is nearest to the part, so that the last of an overhang is never cut adrift.
    let overhang = |corner: DVec2| scene.aspect.distance(corner).map_or(0.0, |distance| (distance / 5.0).floor());
    let corners = [high, DVec2::new(low.x, high.y), DVec2::new(high.x, low.y), low];
    let end = corners.into_iter().min_by(|&a, &b| overhang(a).total_cmp(&overhang(b))).unwrap_or(high);
    let turned = |at: DVec2| if high.x - low.x >= high.y - low.y { at } else { at.yx() };
    let (size, back) = (turned(high - low), turned(low + high - 2.0 * end).signum());
    let count = (size.y / router.cutting.facing_stepover - 0.05).ceil().max(1.0) as u32;
    let width = size.y / f64::from(count);
    let mut path = Vec::new();
    for strip in 0..count {
        let across = (f64::from(strip) + 0.5) * width + if count > 1 { 0.7 } else { 0.3 } * (radius - width / 2.0);
        let near = if strip == 0 || strip + 1 == count && strip % 2 == 1 { radius + 2.0 } else { 1.0 };
        let far = if strip + 1 == count && strip % 2 == 0 { radius + 2.0 } else { 1.0 };
        let ends = if strip % 2 == 0 { [-near, size.x + far] } else { [size.x + far, -near] };
        path.extend(ends.map(|along| end + turned(DVec2::new(along, across) * back)));
    }
    path.reverse();
    let within = [router.stock.bounds.grown(2.0 * radius + 3.0)];
    router.cut_level(&Pass { path: &path, z, role, slack: radius, room: None, within: &within });
}
