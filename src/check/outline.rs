//! Splits a tool's outline into the convex pieces that the lathe's verifier sweeps.

use glam::{DVec2, dvec2};

/// The polygon itself if it is convex, else the trapezoids between its corners. None if it has no area.
pub(super) fn convex_pieces(polygon: &[DVec2]) -> Vec<Vec<DVec2>> {
    let sides = || polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1));
    let twice_area: f64 = sides().map(|(from, to)| from.perp_dot(to)).sum();
    if twice_area.abs() < 1e-6 {
        return Vec::new();
    }
    if sides()
        .all(|(from, to)| polygon.iter().all(|point| (to - from).perp_dot(*point - from) * twice_area.signum() > -1e-6))
    {
        return vec![polygon.to_vec()];
    }
    let mut cuts: Vec<f64> = polygon.iter().map(|point| point.x).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    let strip = |ends: &[f64]| {
        let across = sides().filter(|(from, to)| from.x.min(to.x) <= ends[0] && ends[1] <= from.x.max(to.x));
        let at =
            |(from, to): (DVec2, DVec2), x: f64| dvec2(x, from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x));
        let mut rungs: Vec<[DVec2; 2]> = across.map(|side| [at(side, ends[0]), at(side, ends[1])]).collect();
        rungs.sort_by(|a, b| (a[0].y + a[1].y).total_cmp(&(b[0].y + b[1].y)));
        rungs.chunks_exact(2).map(|pair| vec![pair[0][0], pair[0][1], pair[1][1], pair[1][0]]).collect::<Vec<_>>()
    };
    cuts.windows(2).flat_map(strip).collect()
}
