//! Turns a run of points back into lines and arcs.

use glam::DVec2;

use crate::geom::distance_to_side;

/// The part's and the nose's chords each stray 0.001, so a true arc's points lie within this of it.
const ON_ARC: f64 = 0.0025;
const ON_LINE: f64 = 0.0006;
const LARGEST_RADIUS: f64 = 2000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stroke {
    pub(super) to: DVec2,
    /// Its centre, and whether it runs clockwise.
    pub(super) arc: Option<(DVec2, bool)>,
}

/// From the first point on, taking each time the longest line or arc that fits.
pub(super) fn strokes(points: &[DVec2]) -> Vec<Stroke> {
    let (mut strokes, mut rest) = (Vec::new(), points);
    while rest.len() > 1 {
        let straight = |&end: &usize| rest[1..end].iter().all(|&p| distance_to_side(p, [rest[0], rest[end]]) < ON_LINE);
        let line_end = (1..rest.len()).take_while(straight).last().unwrap_or(1);
        let (mut end, mut arc) = (line_end, None);
        for next in (line_end + 1..rest.len()).filter(|&next| next >= 2) {
            match circle(&rest[..=next]) {
                Some(found) => (end, arc) = (next, Some(found)),
                // One corner can't tell a short arc from a long one, so look a little past a misfit.
                None if next > end + 3 => break,
                None => {}
            }
        }
        strokes.push(Stroke { to: rest[end], arc });
        rest = &rest[end..];
    }
    strokes
}

fn circle(points: &[DVec2]) -> Option<(DVec2, bool)> {
    let (first, last) = (points[0], points[points.len() - 1]);
    let (middle, across) = (first.midpoint(last), (last - first).perp().try_normalize()?);
    // The centre lies on the chord's bisector, where least squares puts it.
    let half = first.distance_squared(middle);
    let terms = points.iter().map(|&p| ((p - middle).dot(across), p.distance_squared(middle) - half));
    let (top, bottom) =
        terms.fold((0.0, 0.0), |(top, bottom), (rise, power)| (top + rise * power, bottom + 2.0 * rise * rise));
    let centre = middle + across * (top / bottom);
    let (radius, clockwise) = (centre.distance(first), top / bottom < 0.0);
    let on_arc = |point: DVec2| (point.distance(centre) - radius).abs() < ON_ARC;
    let follows = |pair: &[DVec2]| {
        let turn = (pair[0] - centre).perp_dot(pair[1] - centre);
        on_arc(pair[1]) && on_arc(pair[0].midpoint(pair[1])) && (turn == 0.0 || (turn < 0.0) == clockwise)
    };
    (radius < LARGEST_RADIUS && points.windows(2).all(follows)).then_some((centre, clockwise))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geom::arc_points;

    #[test]
    fn a_rounded_corner_is_a_line_an_arc_and_a_line() {
        let corner = arc_points(DVec2::new(-3.0, 7.0), 3.0, 0.0, std::f64::consts::FRAC_PI_2, 0.001);
        let points: Vec<DVec2> = [DVec2::ZERO].into_iter().chain(corner).chain([DVec2::new(-20.0, 10.0)]).collect();
        let [up, round, along] = strokes(&points)[..] else { panic!("{:?}", strokes(&points)) };
        assert!(up.arc.is_none() && along.arc.is_none());
        assert!(matches!(round.arc, Some((centre, false)) if centre.distance(DVec2::new(-3.0, 7.0)) < 1e-6));
    }
}
