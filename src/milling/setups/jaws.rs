//! Feels the two sides of the workpiece that the jaws would close on, and fits jaws to them.

use std::ops::Range;

use glam::{DAffine3, DVec2, DVec3};
use rayon::prelude::*;

use super::workholding::{Clamping, Workholding};
use crate::geom::Bounds;
use crate::job::Fixture;
use crate::milling::stock::Workpiece;
use crate::milling::survey::job::MillJob;
use crate::shop::Vice;

/// A surface this near a jaw bears on it.
const BEARS: f64 = 0.06;
/// The workpiece is felt this far in from its ends.
const INSET: f64 = 0.02;
/// A surface that is steeper than this to a jaw would slide off it.
const SLIPS: f64 = 0.85;
/// Besides all of the work, jaws are tried on these shares of its length.
const SPANS: [[f64; 2]; 8] =
    [[0.0, 0.7], [0.3, 1.0], [0.0, 0.45], [0.55, 1.0], [0.2, 0.8], [0.33, 0.67], [0.0, 0.28], [0.72, 1.0]];
/// A plain jaw must bear on this share of its area, over this share of its length and of its depth.
const PLAIN_BEARING: [f64; 3] = [0.12, 0.3, 0.4];
const PAST_LINE: f64 = 0.2;
/// Opposite jaws must face each other over this much, both along and up.
const LEAST_FACING: f64 = 0.9;
/// A soft jaw follows the work inward by up to this share of its width, and by this much at most.
const DEEPEST_DIP: [f64; 2] = [0.45, 25.0];
/// What counts for a grip: bearing well, taking all of the length, and plain jaws; and against it: closing on the
/// work's ends, and being too wide for the vice.
const MERITS: [f64; 3] = [2.0, 3.0, 3.0];
const FAULTS: [f64; 2] = [4.0, 3.0];

/// The workpiece between its seat and the top of the jaws, in upright strips along X.
pub(super) struct Sides {
    placement: DAffine3,
    held: Bounds,
    strips: usize,
    rows: usize,
    /// The front and the rear, each measured outward.
    sides: [Side; 2],
}

struct Side {
    /// For each line between strips and each row, where the surface is.
    felt: Vec<Vec<f64>>,
    /// For each strip, its outermost point.
    outermost: Vec<f64>,
}

/// Where a jaw bears: along X and up.
struct Bearing {
    extent: Bounds,
    area: f64,
    /// Somewhere it bears on all of a strip's width, and not only with its edge on a slope.
    is_flush: bool,
}

impl Sides {
    pub(super) fn feel(job: &MillJob<'_>, work: &Workpiece, placement: DAffine3, seat: f64, depth: f64) -> Self {
        let (stock, to_part, top) = (work.remains.bounds(placement), placement.inverse(), seat + depth);
        let outline = low_edges(job, placement, top + 0.02);
        let part = Bounds::of(outline.iter().flatten().map(|at| at.extend(seat)));
        // Below the part there is only the block.
        let mut held = if outline.is_empty()
            || seat < stock.min.z + 0.01 && work.holds(to_part.transform_point3(stock.min + 0.1))
        {
            stock
        } else {
            part
        };
        (held.min.z, held.max.z) = (seat, top);
        let strips = (held.size().x / 2.0).clamp(12.0, 40.0) as usize;
        let (rows, width) = ((depth / 0.2).clamp(5.0, 16.0) as usize, held.size().x / strips as f64);
        let side = |sense: f64| {
            let start = if sense > 0.0 { stock.max.y } else { -stock.min.y } + 1.0;
            let inward = work.probe(-sense * to_part.y_axis);
            let feel = |line: usize, row: usize| {
                let x = (held.min.x + width * line as f64).max(held.min.x + INSET).min(held.max.x - INSET);
                let from = to_part.transform_point3(DVec3::new(
                    x,
                    sense * start,
                    seat + 0.05 + (depth - 0.04) * row as f64 / rows as f64,
                ));
                inward.cast(from, &job.bvh).map_or(f64::NEG_INFINITY, |gone| start - gone)
            };
            let felt: Vec<Vec<f64>> =
                (0..=strips).into_par_iter().map(|line| (0..=rows).map(|row| feel(line, row)).collect()).collect();
            let mut outermost: Vec<f64> =
                felt.windows(2).map(|pair| pair.concat().into_iter().fold(f64::NEG_INFINITY, f64::max)).collect();
            for [a, b] in
                outline.iter().map(|edge| edge.map(|end| DVec2::new((end.x - held.min.x) / width, sense * end.y)))
            {
                let (left, right) = if a.x <= b.x { (a, b) } else { (b, a) };
                let at = |x: f64| left.lerp(right, ((x - left.x) / (right.x - left.x).max(1e-12)).clamp(0.0, 1.0)).y;
                for (strip, outermost) in
                    outermost.iter_mut().enumerate().take(right.x as usize + 1).skip(left.x as usize)
                {
                    *outermost = outermost.max(at(strip as f64)).max(at(strip as f64 + 1.0 + 1e-9));
                }
            }
            Side { felt, outermost }
        };
        Self { placement, held, strips, rows, sides: [side(-1.0), side(1.0)] }
    }

    /// Each way that jaws can hold it, and whether they take all of its length that they can. With `may_pair`, long work
    /// goes in two vices.
    pub(super) fn grips(&self, vice: Vice, may_pair: bool) -> Vec<(Clamping, bool)> {
        let length = self.held.size().x;
        let is_paired = may_pair && length > 2.0 * vice.width;
        let whole = if is_paired { 0.0 } else { (0.5 - vice.width / length / 2.0).max(0.0) };
        let mut grips = Vec::new();
        for (index, [from, to]) in [[whole, 1.0 - whole]].into_iter().chain(SPANS).enumerate() {
            let span = (from * self.strips as f64).ceil() as usize..(to * self.strips as f64 + 1e-9) as usize;
            let ends = self.plain_ends(&span, index == 0, vice.width, is_paired);
            let plain = ends.and_then(|ends| self.grip(self.strips_under(ends), vice, Some(ends)));
            let (grip, share) =
                (plain.or_else(|| self.grip(span, vice, None)), if index == 0 { 1.0 } else { to - from });
            grips.extend(grip.map(|grip| (Clamping { merit: grip.merit + MERITS[1] * share, ..grip }, index == 0)));
        }
        grips
    }

    /// Where plain jaws end that take this span. They are as long as one vice is wide, or two, and so go on past the
    /// work wherever they are free to. `None` for the middle alone.
    fn plain_ends(&self, span: &Range<usize>, is_whole: bool, width: f64, is_paired: bool) -> Option<[f64; 2]> {
        let (Bounds { min, max }, wanted) = (self.held, self.x(span.end) - self.x(span.start));
        let length = if is_paired && wanted > width { wanted.max(2.0 * width) } else { width };
        let left = match (is_whole, span.start == 0, span.end == self.strips) {
            (true, ..) => (min.x + max.x - length) / 2.0,
            (_, true, _) => min.x + (wanted - length).min(0.0),
            (.., true) => max.x - wanted.min(length),
            _ => return None,
        };
        Some([left, left + length])
    }

    /// All that lie even partly between these ends.
    fn strips_under(&self, ends: [f64; 2]) -> Range<usize> {
        let [from, to] = ends.map(|x| (x - self.held.min.x) / self.held.size().x * self.strips as f64);
        (from + 1e-6) as usize..((to - 1e-6).ceil() as usize).min(self.strips)
    }

    /// Edges that bound the workpiece on the side of this `sense`, seen from above, with Y measured outward.
    pub(super) fn outline(&self, job: &MillJob<'_>, sense: f64) -> Vec<[DVec2; 2]> {
        let (side, mut edges) =
            (&self.sides[usize::from(sense > 0.0)], low_edges(job, self.placement, self.held.max.z + 0.02));
        edges.iter_mut().flatten().for_each(|end| end.y *= sense);
        let stands_out = |(line, rows): (usize, &Vec<f64>)| {
            let x = self.x(line).max(self.held.min.x + INSET).min(self.held.max.x - INSET);
            let own = edges.iter().filter(|[a, b]| (a.x - x) * (b.x - x) <= 0.0 && a.x != b.x);
            let part = own.map(|[a, b]| a.lerp(*b, (x - a.x) / (b.x - a.x)).y).fold(f64::MIN, f64::max);
            rows.iter().any(|&felt| felt > part + BEARS)
        };
        // Of stock that stands out past the part, all that is known is the outermost point of each strip.
        let is_stock: Vec<bool> = side.felt.iter().enumerate().map(stands_out).collect();
        let strips = side.outermost.iter().enumerate().filter(|&(strip, _)| is_stock[strip] || is_stock[strip + 1]);
        edges.extend(strips.map(|(strip, &y)| [strip, strip + 1].map(|line| DVec2::new(self.x(line), y))));
        edges
    }

    fn x(&self, line: usize) -> f64 {
        self.held.min.x + self.held.size().x * line as f64 / self.strips as f64
    }

    /// `plain` is where the jaws end, unless they are cut to the work.
    fn grip(&self, span: Range<usize>, vice: Vice, plain: Option<[f64; 2]>) -> Option<Clamping> {
        let is_plain = plain.is_some();
        let outermost = self
            .sides
            .each_ref()
            .map(|side| side.outermost[span.clone()].iter().copied().fold(f64::NEG_INFINITY, f64::max));
        let across = outermost[0] + outermost[1];
        if !across.is_finite() || across < 0.5 {
            return None;
        }
        let dips = if is_plain { 0.0 } else { (DEEPEST_DIP[0] * across).min(DEEPEST_DIP[1]) };
        let faces = [0, 1].map(|side| {
            self.sides[side]
                .outermost
                .iter()
                .map(|own| own.clamp(outermost[side] - dips, outermost[side]))
                .collect::<Vec<f64>>()
        });
        let [front, rear] = [0, 1].map(|side| self.bearing(&self.sides[side], &faces[side], span.clone()));
        let (facing, area) =
            (front.extent.max.min(rear.extent.max) - front.extent.min.max(rear.extent.min), front.area.min(rear.area));
        let (left, right, depth) = (self.x(span.start), self.x(span.end), self.held.size().z);
        let bears = area / ((right - left) * depth);
        let firm = if is_plain {
            // A bar that lies along the jaws bears on a line, which they must reach past.
            let is_straddled = [&front, &rear].iter().all(|own| {
                own.extent.min.z > self.held.min.z + PAST_LINE && own.extent.max.z < self.held.max.z - PAST_LINE
            });
            front.is_flush
                && rear.is_flush
                && facing.x > PLAIN_BEARING[1] * (right - left)
                && (is_straddled || bears > PLAIN_BEARING[0] && facing.z > (PLAIN_BEARING[2] * depth).min(3.0))
        } else {
            area > 0.0
        };
        if !firm || facing.x < LEAST_FACING || facing.z < LEAST_FACING {
            return None;
        }
        let held = Bounds { min: self.held.min.with_y(-outermost[0]), max: self.held.max.with_y(outermost[1]) };
        let [left, right] = plain.unwrap_or([left, right]);
        let mut jaws = Vec::new();
        for (side, sense) in [(0, -1.0), (1, 1.0)] {
            let mut line = span.start;
            for same in faces[side][span.clone()].chunk_by(|a, b| (a - b).abs() < 1e-4) {
                let (from, to) = (
                    if line == span.start { left } else { self.x(line) },
                    if line + same.len() == span.end { right } else { self.x(line + same.len()) },
                );
                let corners = [
                    DVec3::new(from, sense * same[0], held.max.z),
                    DVec3::new(to, sense * (outermost[side] + vice.thickness), held.max.z - vice.height),
                ];
                let Bounds { min, max } = Bounds::of(corners);
                jaws.push(Fixture::Box { min, max });
                line += same.len();
            }
        }
        let end_to_end = (across / self.held.size().x / 2.0).ln().max(0.0);
        let (holding, merit) = match (is_plain, across > vice.opening) {
            (_, true) => (Workholding::EdgeClamps(jaws), MERITS[2] * f64::from(is_plain) - FAULTS[1]),
            (true, _) => (Workholding::Vice(jaws), MERITS[2]),
            (false, _) => (Workholding::SoftJaws(jaws), 0.0),
        };
        Some(Clamping::new(holding, self.placement, held, merit + MERITS[0] * bears.sqrt() - FAULTS[0] * end_to_end))
    }

    fn bearing(&self, side: &Side, faces: &[f64], span: Range<usize>) -> Bearing {
        let cell = DVec3::new(self.x(1) - self.x(0), 0.0, self.held.size().z / self.rows as f64);
        let mut bearing = Bearing { extent: Bounds::EMPTY, area: 0.0, is_flush: false };
        for (strip, row) in span.flat_map(|strip| (0..=self.rows).map(move |row| (strip, row))) {
            let [a, b] = [strip, strip + 1].map(|line| side.felt[line][row]);
            // A jaw's own edge on a slope would squeeze the work out.
            let next = row.clamp(1, self.rows - 1);
            let level = side.felt[strip][next].max(side.felt[strip + 1][next]) > faces[strip] - BEARS;
            if level && a.max(b) > faces[strip] - BEARS && (a - b).abs() < SLIPS * cell.x {
                let corner = DVec3::new(self.x(strip), 0.0, self.held.min.z + cell.z * row as f64);
                let half = DVec3::Z * (cell.z / 2.0).min(0.25) * f64::from(next == row);
                bearing.extent =
                    bearing.extent.union(Bounds { min: corner - half, max: corner + cell.with_z(0.0) + half });
                let is_flush = a.min(b) > faces[strip] - BEARS;
                bearing.area += cell.x * cell.z * if is_flush { 1.0 } else { 0.3 };
                bearing.is_flush |= is_flush;
            }
        }
        bearing
    }
}

/// The edges of all of the part's triangles, as far as they lie below a height, seen from above.
fn low_edges(job: &MillJob<'_>, placement: DAffine3, top: f64) -> Vec<[DVec2; 2]> {
    let points: Vec<DVec3> = job.mesh.placed(placement).collect();
    let mut edges = Vec::new();
    for triangle in &job.mesh.triangles {
        let ([a, b, c], mut waterline) = (triangle.points, None);
        for (from, to) in [(a, b), (b, c), (c, a)] {
            let (p, q) = (points[from as usize], points[to as usize]);
            if (p.z < top) != (q.z < top) {
                let crossing = p.lerp(q, (top - p.z) / (q.z - p.z)).truncate();
                edges.extend((p.z < top).then_some([p.truncate(), crossing]));
                edges.extend(waterline.replace(crossing).map(|other| [other, crossing]));
            } else if p.z < top && from < to {
                edges.push([p.truncate(), q.truncate()]);
            }
        }
    }
    edges
}
