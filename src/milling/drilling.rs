//! Spots, drills and countersinks holes, nearest first.

use glam::DVec3;

use super::router::Router;

/// A spot is at most this share of its hole across, and of the spot drill.
const SPOT_SHARE: f64 = 0.7;

/// Marks where each drill, of the diameter given, is to start.
pub(super) fn spot(router: &mut Router<'_, '_>, holes: Vec<(DVec3, f64)>) {
    let (cutter, canopy) = (router.cutter, &router.scene.aspect.canopy);
    let tips = holes.into_iter().filter_map(|(bottom, diameter)| {
        let (at, surface) = (bottom.truncate(), router.stock.surface(bottom.truncate())?);
        let wanted = surface - cutter.end.rise(SPOT_SHARE * (diameter / 2.0).min(cutter.end.radius));
        let tip = at.extend(cutter.lowest(canopy, at, wanted.max(bottom.z), -0.05));
        (tip.z < surface - 0.1 && lowest_in_stock(router, tip) <= tip.z).then_some(tip)
    });
    let tips = tips.collect();
    plunge(router, tips);
}

/// Takes the tip down to each point, or as near as the stock lets it.
pub(super) fn plunge(router: &mut Router<'_, '_>, mut tips: Vec<DVec3>) {
    while let Some(nearest) = super::nearest(&tips, |tip| tip.truncate().distance_squared(router.place())) {
        let tip = tips.swap_remove(nearest);
        let (at, tip) = (tip.truncate(), tip.with_z(lowest_in_stock(router, tip)));
        let depth = router.stock.relief.highest(at, at, router.radius()) - tip.z;
        if depth > 0.0 && router.scene.misses_fixtures(router.cutter, tip, -0.3) && !router.is_banned(tip, 0.0) {
            router.drill(tip, router.cutter.tool.drill.as_ref().and_then(|drill| drill.peck(depth)));
        }
    }
}

/// The height at or above `tip` at which shank and holder clear the stock.
fn lowest_in_stock(router: &Router<'_, '_>, tip: DVec3) -> f64 {
    let (at, stock) = (tip.truncate(), &router.stock);
    let met =
        router.cutter.steps.iter().filter(|step| stock.meets(at, at, step.radius + 0.1, tip.z + step.height - 0.1));
    met.map(|step| stock.ceiling(at, at, step.radius + 0.1) - step.height + 0.2).fold(tip.z, f64::max)
}
