//! Joining, thinning and fitting arcs to chains of points.

use glam::{DVec2, DVec3};

use crate::job::{Feed, Move};

/// A flatter arc is a line to a control, and a tighter one is a corner.
const ARC_RADII: std::ops::Range<f64> = 0.05..1000.0;

/// Joins links, each from one key to another, into the longest chains that they make.
pub(crate) fn chained<K: Ord + Copy, T: Copy>(mut links: Vec<(K, K, T)>) -> Vec<Vec<T>> {
    links.sort_by_key(|link| (link.0, link.1));
    let leaving = |key: K| {
        let first = links.partition_point(|link| link.0 < key);
        first..first + links[first..].iter().take_while(|link| link.0 == key).count()
    };
    let onward: Vec<_> = links.iter().map(|link| leaving(link.1)).collect();
    let mut is_reached = vec![false; links.len()];
    onward.iter().for_each(|next| is_reached[next.clone()].fill(true));
    let (closed, open): (Vec<usize>, Vec<usize>) = (0..links.len()).partition(|&at| is_reached[at]);
    let (mut used, mut chains) = (vec![false; links.len()], Vec::new());
    for first in open.into_iter().chain(closed) {
        let (mut next, mut chain) = (Some(first).filter(|&first| !used[first]), Vec::new());
        while let Some(at) = next {
            used[at] = true;
            chain.push(links[at].2);
            next = onward[at].clone().find(|&other| !used[other]);
        }
        chains.extend(Some(chain).filter(|chain| !chain.is_empty()));
    }
    chains
}

pub(crate) fn length(points: &[DVec3]) -> f64 {
    points.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// Without the points that are within `error` of a line between others, after Douglas and Peucker.
pub(crate) fn thinned(points: &[DVec3], error: f64) -> Vec<DVec3> {
    let mut kept: Vec<DVec3> = points.first().copied().into_iter().collect();
    let mut due = if points.len() > 1 { vec![(0, points.len() - 1)] } else { Vec::new() };
    while let Some((first, last)) = due.pop() {
        let along = points[last] - points[first];
        let forward = along / along.length_squared().max(1e-24);
        let apart = |index: usize| {
            let offset = points[index] - points[first];
            (index, offset.distance_squared(along * offset.dot(forward).clamp(0.0, 1.0)))
        };
        match (first + 1..last).map(apart).max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((index, apart)) if apart > error * error => due.extend([(index, last), (first, index)]),
            _ => kept.push(points[last]),
        }
    }
    kept
}

/// Lines, arcs and helices that stay within `error` of a path, from its first point on.
pub(crate) fn fitted(path: &[DVec3], error: f64, feed: Feed) -> Vec<Move> {
    let points = thinned(path, 0.0003);
    let (mut moves, mut first) = (Vec::new(), 0);
    while first + 1 < points.len() {
        let rest = &points[first..];
        let (mut best, mut count, mut failed) = (None, 3, rest.len() + 1);
        // Doubles while an arc fits, then halves the doubt.
        while count + 1 < failed {
            let trial = if best.is_none() { 4 } else { (2 * count).min((count + failed) / 2) };
            match arc(&rest[..trial], error) {
                Some(found) => (best, count) = (Some(found), trial),
                None => failed = trial,
            }
        }
        let (taken, step) = match best {
            Some((centre, clockwise)) => {
                (count, Move::Arc { to: rest[count - 1], centre: centre.extend(rest[0].z), clockwise, feed })
            }
            None => (2, Move::Line { to: rest[1], feed }),
        };
        moves.push(step);
        first += taken - 1;
    }
    moves
}

/// The centre and sense of an arc of up to half a turn, through both ends and the middle.
fn arc(points: &[DVec3], error: f64) -> Option<(DVec2, bool)> {
    let (start, end) = (points[0], points[points.len() - 1]);
    let (middle, chord) = ((points[points.len() / 2] - start).truncate(), (end - start).truncate());
    let turn = middle.perp_dot(chord);
    let centre = start.truncate()
        + (chord.perp() * middle.length_squared() - middle.perp() * chord.length_squared()) / (-2.0 * turn);
    let radius = centre.distance(start.truncate());
    let spoke = |point: DVec3| point.truncate() - centre;
    let sweep = spoke(start).perp_dot(spoke(end)) * turn.signum();
    if !ARC_RADII.contains(&radius) || sweep < -0.01 * radius * radius || chord.length() < 0.05 {
        return None;
    }
    let on_circle = points.windows(2).all(|pair| {
        let (a, b) = (spoke(pair[0]), spoke(pair[1]));
        a.perp_dot(b) * turn > 0.0 && (b.length() - radius).abs() <= error && radius - a.midpoint(b).length() <= error
    });
    let angle = |point: DVec3| {
        (spoke(start).angle_to(spoke(point)) * turn.signum() + 1.0).rem_euclid(std::f64::consts::TAU) - 1.0
    };
    let rises_evenly = || {
        let pitch = (end.z - start.z) / angle(end);
        points.iter().all(|point| (start.z + pitch * angle(*point) - point.z).abs() <= error / 2.0)
    };
    (on_circle && (points.iter().all(|point| point.z == start.z) || rises_evenly())).then_some((centre, turn < 0.0))
}

/// The index of the first item that is least far.
pub(crate) fn least<T>(items: &[T], far: impl Fn(&T) -> f64) -> Option<usize> {
    items.iter().map(far).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|found| found.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rounded_corner_becomes_two_lines_and_an_arc() {
        let corner = (0..=40)
            .map(|step| (DVec2::from_angle(f64::from(step) * std::f64::consts::FRAC_PI_2 / 40.0) * 5.0).extend(-1.0));
        let path: Vec<DVec3> =
            [DVec3::new(5.0, -9.0, -1.0)].into_iter().chain(corner).chain([DVec3::new(-9.0, 5.0, -1.0)]).collect();
        let moves = fitted(&path, 0.004, Feed::MmPerMinute(100.0));
        let [Move::Line { .. }, Move::Arc { centre, clockwise: false, .. }, Move::Line { .. }] = moves[..] else {
            panic!("{moves:?}")
        };
        assert!(centre.truncate().length() < 1e-6);
    }
}
