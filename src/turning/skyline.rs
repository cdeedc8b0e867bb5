//! The top of something as a function of x, and the lowest that a tool can stand above it.
//!
//! Every lathe tool comes from one side, so where it may go is such a function. That makes the tool's
//! configuration space a merge of sorted lists, where polygon booleans would take a hundred times as long.

use glam::DVec2;

use crate::geom::Region;

/// From the least x to the greatest.
pub(super) type Span = [f64; 2];
type Piece = [DVec2; 2];

/// Narrower pieces are rounding.
const THIN: f64 = 1e-9;
/// Ends that are nearer than this are one corner.
const JOINED: f64 = 1e-8;
/// The sense of a merge that keeps the higher.
const UP: f64 = 1.0;

/// Straight pieces, left to right. Walls are the steps between them, and in a gap there is nothing at any height.
#[derive(Clone, Debug, Default)]
pub(super) struct Skyline(Vec<Piece>);

fn height([a, b]: Piece, x: f64) -> f64 {
    a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)
}

#[inline(always)]
fn part(piece @ [a, b]: Piece, from: f64, to: f64) -> Piece {
    let at = |x: f64| DVec2::new(x, height(piece, x));
    [if from == a.x { a } else { at(from) }, if to == b.x { b } else { at(to) }]
}

/// How far one piece stands over another, at each end of a span.
fn lead(one: Piece, other: Piece, [from, to]: Span) -> [f64; 2] {
    let ([a, b], [c, d]) = (part(one, from, to), part(other, from, to));
    [a.y - c.y, b.y - d.y]
}

/// Calls `visit` for each stretch on which neither list has a corner, with the piece that each has there.
#[inline(always)]
fn beside(lists: [&[Piece]; 2], mut visit: impl FnMut(Span, [Option<usize>; 2])) {
    let (mut next, mut x) = ([0, 0], f64::NEG_INFINITY);
    loop {
        let (mut to, mut here) = (f64::INFINITY, [None; 2]);
        for side in 0..2 {
            while lists[side].get(next[side]).is_some_and(|piece| piece[1].x <= x) {
                next[side] += 1;
            }
            if let Some([start, end]) = lists[side].get(next[side]) {
                here[side] = (start.x <= x).then_some(next[side]);
                to = to.min(if start.x <= x { end.x } else { start.x });
            }
        }
        if to == f64::INFINITY {
            return;
        }
        if here != [None; 2] && to - x > THIN {
            visit([x, to], here);
        }
        x = to;
    }
}

/// Adds to `pieces` whichever list is farther in this `sense`, or is alone.
fn merge(lists: [&[Piece]; 2], sense: f64, pieces: &mut Vec<Piece>) {
    let cut = |((side, index), [from, to]): ((usize, usize), Span)| part(lists[side][index], from, to);
    let mut last: Option<((usize, usize), Span)> = None;
    // A piece that stays on top is cut once, when it is known how far that goes.
    let mut take = |side: usize, index: usize, from: f64, to: f64| match &mut last {
        Some((place, [_, end])) if *place == (side, index) => *end = to,
        _ if to - from > THIN => pieces.extend(last.replace(((side, index), [from, to])).map(cut)),
        _ => {}
    };
    beside(lists, |[from, to], here| match here {
        [Some(a), Some(b)] => {
            let [start, end] = lead(lists[0][a], lists[1][b], [from, to]);
            let (start, end) = (start * sense, end * sense);
            if start.min(end) >= -THIN {
                take(0, a, from, to);
            } else if start.max(end) <= THIN {
                take(1, b, from, to);
            } else {
                let (crossing, first) = (from + (to - from) * start / (start - end), usize::from(start < 0.0));
                take(first, [a, b][first], from, crossing);
                take(1 - first, [a, b][1 - first], crossing, to);
            }
        }
        [Some(a), None] => take(0, a, from, to),
        [None, Some(b)] => take(1, b, from, to),
        [None, None] => {}
    });
    pieces.extend(last.map(cut));
}

/// Raises `envelope` to `sum`, which is of the same dome on ground that lies farther right. Such a sum gains all the
/// way, so nothing changes before the last place at which it is lower. `spare` is only room to work in.
fn overtake(envelope: &mut Vec<Piece>, sum: &mut [Piece], spare: &mut Vec<Piece>) {
    let Some(end) = sum.last().map(|piece| piece[1].x) else { return };
    if envelope.last().is_none_or(|last| last[1].x <= sum[0][0].x) {
        return envelope.extend_from_slice(sum);
    }
    let past = envelope.len() - envelope.iter().rev().take_while(|piece| piece[0].x >= end).count();
    let (mut own, mut theirs) = (past.saturating_sub(1), sum.len() - 1);
    loop {
        let (old, new) = (envelope[own], sum[theirs]);
        let (from, to) = (old[0].x.max(new[0].x), old[1].x.min(new[1].x));
        if to - from > THIN {
            let [at_start, at_end] = lead(old, new, [from, to]);
            if to == end && at_end > JOINED {
                return;
            } else if at_start > JOINED {
                sum[theirs] = part(new, from, new[1].x);
                break;
            }
        }
        let earlier = if old[0].x > new[0].x { &mut own } else { &mut theirs };
        if *earlier == 0 {
            theirs = 0;
            break;
        }
        *earlier -= 1;
    }
    spare.clear();
    merge([&envelope[own..past], &sum[theirs..]], UP, spare);
    spare.extend_from_slice(&envelope[past..]);
    envelope.truncate(own);
    envelope.append(spare);
}

/// The underside of a convex polygon, left to right.
pub(super) fn underside(polygon: &[DVec2]) -> Vec<DVec2> {
    let mut points = polygon.to_vec();
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut chain: Vec<DVec2> = Vec::new();
    for point in points {
        while matches!(chain[..], [.., a, b] if (b - a).perp_dot(point - b) <= 0.0) {
            chain.pop();
        }
        if chain.last().is_none_or(|last| point.x - last.x > THIN) {
            chain.push(point);
        }
    }
    chain
}

impl Skyline {
    pub(super) fn of(region: &Region) -> Self {
        let mut runs: Vec<Self> = Vec::new();
        // With the region on its left, a top side runs leftward.
        for [right, left] in region.sides().filter(|[from, to]| to.x < from.x) {
            match runs.last_mut() {
                Some(run) if run.0[run.0.len() - 1][0].x >= right.x => run.0.push([left, right]),
                _ => runs.push(Self(vec![[left, right]])),
            }
        }
        runs.iter_mut().for_each(|run| run.0.reverse());
        Self::highest(runs)
    }

    pub(super) fn level([from, to]: Span, y: f64) -> Self {
        Self(if to - from > THIN { vec![[DVec2::new(from, y), DVec2::new(to, y)]] } else { Vec::new() })
    }

    pub(super) fn highest(mut skylines: Vec<Self>) -> Self {
        while skylines.len() > 1 {
            let mut all = std::mem::take(&mut skylines).into_iter();
            while let Some(first) = all.next() {
                skylines.push(all.next().map(|second| first.max(&second)).unwrap_or(first));
            }
        }
        skylines.pop().unwrap_or_default()
    }

    /// Its pieces before a span, on it, and after it.
    fn split(&self, [from, to]: Span) -> [&[Piece]; 3] {
        let (before, rest) = self.0.split_at(self.0.partition_point(|piece| piece[1].x <= from));
        let (on, after) = rest.split_at(rest.partition_point(|piece| piece[0].x < to));
        [before, on, after]
    }

    pub(super) fn max(&self, other: &Self) -> Self {
        self.merged(other, UP)
    }

    /// Where only one has a piece, that one.
    pub(super) fn min(&self, other: &Self) -> Self {
        self.merged(other, -UP)
    }

    fn merged(&self, other: &Self, sense: f64) -> Self {
        let (Some(own), Some(theirs)) = (self.extent(), other.extent()) else {
            return Self([&self.0[..], &other.0].concat());
        };
        // Only where both stand is there anything to compare.
        let (own, theirs) = (self.split(theirs), other.split(own));
        let mut pieces: Vec<Piece> = Vec::with_capacity(self.0.len() + other.0.len());
        pieces.extend_from_slice(own[0]);
        pieces.extend_from_slice(theirs[0]);
        merge([own[1], theirs[1]], sense, &mut pieces);
        pieces.extend_from_slice(own[2]);
        pieces.extend_from_slice(theirs[2]);
        Self(pieces)
    }

    /// Cut off at this height.
    pub(super) fn capped(&self, top: f64) -> Self {
        self.min(&self.moved(|point| point.with_y(top)))
    }

    fn moved(&self, map: impl Fn(DVec2) -> DVec2) -> Self {
        Self(self.0.iter().map(|&[a, b]| [map(a), map(b)]).collect())
    }

    fn upside_down(&self) -> Self {
        self.moved(|point| DVec2::new(point.x, -point.y))
    }

    pub(super) fn raised(&self, by: f64) -> Self {
        self.moved(|point| point + DVec2::Y * by)
    }

    pub(super) fn within(&self, span: Span) -> Self {
        Self(self.pieces_in(span).collect())
    }

    fn pieces_in(&self, [from, to]: Span) -> impl Iterator<Item = Piece> + '_ {
        let pieces = self.0[self.0.partition_point(|piece| piece[1].x <= from)..].iter();
        let parts =
            pieces.take_while(move |piece| piece[0].x < to).map(move |&p| part(p, p[0].x.max(from), p[1].x.min(to)));
        parts.filter(|[a, b]| b.x - a.x > THIN)
    }

    /// Its greatest height strictly inside the span; minus infinity over a gap.
    pub(super) fn top(&self, [from, to]: Span) -> f64 {
        let inset = ((to - from) / 4.0).min(1e-7);
        self.pieces_in([from + inset, to - inset]).flatten().map(|point| point.y).fold(f64::NEG_INFINITY, f64::max)
    }

    pub(super) fn bottom(&self, span: Span) -> f64 {
        self.pieces_in(span).flatten().map(|point| point.y).fold(f64::INFINITY, f64::min)
    }

    /// At a wall, its upper end.
    pub(super) fn at(&self, x: f64) -> f64 {
        self.top([x - 2e-7, x + 2e-7])
    }

    /// The area between it and y = 0.
    pub(super) fn area(&self, span: Span) -> f64 {
        self.pieces_in(span).map(|[a, b]| (b.x - a.x) * (a.y + b.y) / 2.0).sum()
    }

    pub(super) fn extent(&self) -> Option<Span> {
        Some([self.0.first()?[0].x, self.0.last()?[1].x])
    }

    pub(super) fn pieces(&self) -> &[Piece] {
        &self.0
    }

    /// Its corners, left to right, with both ends of each wall.
    pub(super) fn points(&self) -> Vec<DVec2> {
        let mut points: Vec<DVec2> = self.0.iter().flatten().copied().collect();
        points.dedup_by(|a, b| a.distance_squared(*b) < 1e-12);
        points
    }

    /// Where both have pieces and this one is over `margin` higher, left to right.
    pub(super) fn above(&self, other: &Self, margin: f64) -> Vec<Span> {
        let mut spans: Vec<Span> = Vec::new();
        let (Some(own), Some(theirs)) = (self.extent(), other.extent()) else { return spans };
        let lists = [self.split(theirs)[1], other.split(own)[1]];
        beside(lists, |[from, to], here| {
            let [Some(a), Some(b)] = here else { return };
            let [start, end] = lead(lists[0][a], lists[1][b], [from, to]);
            let (start, end) = (start - margin, end - margin);
            let crossing = || from + (to - from) * start / (start - end);
            let span = match (start > 0.0, end > 0.0) {
                (true, true) => [from, to],
                (true, false) => [from, crossing()],
                (false, true) => [crossing(), to],
                (false, false) => return,
            };
            match spans.last_mut() {
                Some(last) if span[0] - last[1] < 1e-6 => last[1] = span[1],
                _ => spans.push(span),
            }
        });
        spans.retain(|[from, to]| to - from > 1e-5);
        spans
    }

    /// The lowest that a tool's own origin can be, given its convex underside: the drop-cutter height.
    pub(super) fn under(&self, underside: &[DVec2]) -> Self {
        self.dilated(&underside.iter().rev().map(|&point| -point).collect::<Vec<_>>())
    }

    /// Taking this as a tool's path, the floor that its convex underside leaves.
    pub(super) fn swept_by(&self, underside: &[DVec2]) -> Self {
        let dome: Vec<DVec2> = underside.iter().map(|point| DVec2::new(point.x, -point.y)).collect();
        self.upside_down().dilated(&dome).upside_down()
    }

    /// The Minkowski sum with a dome. Two domes add by merging their sides in order of slope.
    ///
    /// The dome never rests on an inside corner or on the foot of a wall, so none of its sides are laid there.
    fn dilated(&self, dome: &[DVec2]) -> Self {
        let Some(sides) = dome.len().checked_sub(1) else { return Self::default() };
        let way = |[a, b]: Piece| b - a;
        let stays_domed =
            |a: &Piece, b: &Piece| a[1].distance_squared(b[0]) < JOINED * JOINED && way(*a).perp_dot(way(*b)) <= 0.0;
        let (mut envelope, mut hidden_sides) = (Vec::with_capacity(2 * self.0.len() + sides), 0);
        let (mut pieces, mut spare) = (Vec::new(), Vec::new());
        let mut runs = self.0.chunk_by(stays_domed).peekable();
        while let Some(run) = runs.next() {
            let end = run[run.len() - 1][1];
            let step = runs.peek().map(|next| next[0][0] - end).filter(|step| step.x.abs() < THIN / 2.0);
            let last_side = if step.is_some_and(|step| step.y > -JOINED) { 0 } else { sides };
            let (mut own, mut theirs, mut at) = (0, 0, run[0][0] + dome[0]);
            pieces.clear();
            while own < run.len() || theirs < last_side {
                let steeper = |own: usize| way(run[own]).perp_dot(dome[theirs + 1] - dome[theirs]) <= 0.0;
                if own < run.len() && (theirs == sides || steeper(own)) {
                    own += 1;
                } else {
                    theirs += 1;
                }
                let next = if own == 0 { run[0][0] } else { run[own - 1][1] } + dome[theirs];
                pieces.extend((next.x - at.x > THIN && (own > 0 || theirs > hidden_sides)).then_some([at, next]));
                at = next;
            }
            // Only as many as this run has covered, so that rounding can't open a gap between the two.
            hidden_sides = if step.is_some_and(|step| step.y < JOINED) { theirs } else { 0 };
            overtake(&mut envelope, &mut pieces, &mut spare);
        }
        Self(envelope)
    }

    /// All that lies above it, up to `top`.
    pub(super) fn sky(&self, top: f64) -> Region {
        Region::covering(self.0.chunk_by(|a, b| b[0].x - a[1].x < 1e-6).map(|run| {
            let lid = [run[run.len() - 1][1].x, run[0][0].x].map(|x| DVec2::new(x, top));
            Self(run.to_vec()).points().into_iter().map(move |point| point.with_y(point.y.min(top))).chain(lid)
        }))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 100, ..ProptestConfig::default() })]

        /// Whole sizes, so that walls line up and the tool fits gaps exactly.
        #[test]
        fn a_dropped_tool_rests_where_trying_every_point_says(blocks in prop::collection::vec((0..12, 1..4, 1..6, 1..6), 1..6)) {
            let point = |x: i32, y: i32| DVec2::new(x.into(), y.into());
            let outline = |&(x, width, left, right): &(i32, i32, i32, i32)| [point(x, 0), point(x + width, 0), point(x + width, right), point(x, left)];
            let ground = Skyline::of(&Region::covering(blocks.iter().map(outline)));
            let rest = ground.under(&[point(-1, 1), point(0, 0), point(2, 1)]);
            for x in (0..60).map(|step| f64::from(step) * 0.27 - 1.013) {
                let touches = (-1000..=2000).map(|i| f64::from(i) / 1000.0).map(|t| ground.at(x + t) - (-t).max(t / 2.0));
                let slow = touches.fold(f64::NEG_INFINITY, f64::max);
                prop_assert!(slow == rest.at(x) || (slow - rest.at(x)).abs() < 0.01, "{x}: {slow} {}", rest.at(x));
            }
        }

        /// Slopes that the tool's own sides share, hollows and walls, where a side that is left out would open a gap.
        #[test]
        fn a_tool_rests_on_a_chain_as_on_the_highest_of_its_pieces(steps in prop::collection::vec((1..9, -2..3, -4..5), 1..30)) {
            let mut at = DVec2::ZERO;
            let ground = Skyline(steps.iter().map(|&(width, slope, wall): &(i32, i32, i32)| {
                let from = at + DVec2::Y * f64::from(wall / 3) * 0.7;
                at = from + DVec2::new(1.0, f64::from(slope) / 2.0) * f64::from(width) / 10.0;
                [from, at]
            }).collect());
            let tool = [(-0.7, 0.5), (-0.4, 0.2), (0.0, 0.0), (0.3, 0.0), (0.9, 0.3)].map(DVec2::from);
            let quick = ground.under(&tool);
            let slow = Skyline::highest(ground.0.iter().map(|&piece| Skyline(vec![piece]).under(&tool)).collect());
            prop_assert!(quick.0.windows(2).all(|pair| (pair[1][0].x - pair[0][1].x).abs() < 1e-8));
            prop_assert!(quick.above(&slow, 1e-7).is_empty() && slow.above(&quick, 1e-7).is_empty());
            prop_assert!((quick.area([-9.0, 99.0]) - slow.area([-9.0, 99.0])).abs() < 1e-6);
        }
    }
}
