//! How much of each face still has material on it.
//!
//! Each triangle is lifted by the allowed leftover. A stroke sweeps a convex volume, so one that takes all three
//! corners takes the triangle. Others are halved until they are specks, and a speck is sampled at one point.

use glam::DVec3;
use rayon::prelude::*;

use super::Workpiece;
use super::cuts::SLACK;
use crate::base::FaceId;
use crate::base::tolerance::LEFTOVER;
use crate::verify::Leftover;

/// The area and the length of a speck.
const SPECK: [f64; 2] = [0.08, 0.8];
/// A triangle this short is taken to be like its corners and middle, if those agree.
const EVEN: f64 = 1.6;
/// Less than this area, and this share of its face, is too little to speak of.
const NEGLIGIBLE: [f64; 2] = [0.4, 0.1];
/// What is left is measured to this, between two of these.
const THICKNESS_STEP: f64 = 0.005;
const THICKNESSES: [f64; 12] = [LEFTOVER, 0.1, 0.2, 0.3, 0.5, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0];
/// A small face is still sampled in this many specks, of at least this area.
const LEAST_SPECKS: f64 = 80.0;
const LEAST_SPECK: f64 = 1e-5;
/// In specks: a triangle that is one at any length, and the largest that may be taken as left all over.
const SLIVER: f64 = 0.1;
const EVEN_SPECKS: f64 = 8.0;
/// At how many points a leftover's thickness is measured.
const DEPTH_PROBES: usize = 24;
/// The steps of Roberts' R2 sequence, which scatters points evenly.
const R2: [f64; 2] = [0.754_877_666, 0.569_840_291];
/// Triangles to a thread's turn.
const CHUNK: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Left,
    NeverThere,
    /// By this setup and stroke.
    Taken(usize, usize),
}

struct Survey<'a> {
    work: &'a Workpiece<'a>,
    counts: &'a (dyn Fn(DVec3) -> bool + Sync),
    speck: f64,
    last: Fate,
    /// Steps through a sequence, which picks the point in each speck.
    count: f64,
    area: f64,
    left: Vec<DVec3>,
}

impl Workpiece<'_> {
    /// `counts` picks the points, just off a face, that are to be clear. Each leftover comes with a few of its points.
    pub(crate) fn leftovers(
        &self,
        faces: &[FaceId],
        counts: impl Fn(FaceId, DVec3) -> bool + Sync,
    ) -> Vec<(Leftover, Vec<DVec3>)> {
        let _span = tracing::debug_span!("leftovers").entered();
        faces.par_iter().filter_map(|&face| self.leftover(face, &|point| counts(face, point))).collect()
    }

    fn leftover(&self, face: FaceId, counts: &(dyn Fn(DVec3) -> bool + Sync)) -> Option<(Leftover, Vec<DVec3>)> {
        let triangles = self.mesh.of_face(face);
        let whole: f64 = triangles.iter().map(|triangle| self.mesh.area_of(triangle)).sum();
        let speck = SPECK[0].min(whole / LEAST_SPECKS).max(LEAST_SPECK);
        let survey = |(chunk, triangles): (usize, &[crate::mesh::Triangle])| {
            let mut survey = Survey {
                work: self,
                counts,
                speck,
                last: Fate::Left,
                count: chunk as f64,
                area: 0.0,
                left: Vec::new(),
            };
            let mut left = Vec::new();
            for corners in triangles.iter().map(|triangle| self.mesh.corners(triangle)) {
                let (normal, area) = (doubled_area(corners).normalize_or_zero(), doubled_area(corners).length() / 2.0);
                survey.triangle(corners.map(|corner| corner + normal * (LEFTOVER - SLACK)), area);
                left.extend(survey.left.drain(..).map(|point| (point, normal)));
            }
            (survey.area, left)
        };
        let chunks: Vec<(f64, Vec<(DVec3, DVec3)>)> = triangles.par_chunks(CHUNK).enumerate().map(survey).collect();
        let area: f64 = chunks.iter().map(|chunk| chunk.0).sum();
        if area <= NEGLIGIBLE[0].min(NEGLIGIBLE[1] * whole) {
            return None;
        }
        let left: Vec<(DVec3, DVec3)> = chunks.into_iter().flat_map(|chunk| chunk.1).collect();
        let depth = |&(point, normal): &(DVec3, DVec3)| {
            let is_covered = |height: f64| self.holds(point + normal * (height - LEFTOVER));
            let steps = THICKNESSES.into_iter().take_while(|&height| is_covered(height)).count();
            let [mut under, mut over] =
                [steps.saturating_sub(1), steps.min(THICKNESSES.len() - 1)].map(|step| THICKNESSES[step]);
            // The user may accept what is left by this figure, so it must not fall short.
            while over - under > THICKNESS_STEP {
                let middle = under.midpoint(over);
                *(if is_covered(middle) { &mut under } else { &mut over }) = middle;
            }
            under
        };
        let some = left.iter().step_by(left.len().div_ceil(DEPTH_PROBES).max(1));
        let thickness = some.clone().map(depth).fold(LEFTOVER, f64::max);
        Some((Leftover { face, area, depth: thickness }, some.map(|&(point, _)| point).collect()))
    }
}

fn doubled_area([a, b, c]: [DVec3; 3]) -> DVec3 {
    (b - a).cross(c - a)
}

impl Survey<'_> {
    fn triangle(&mut self, corners: [DVec3; 3], area: f64) {
        let [p, q, r] = corners;
        let sides = DVec3::new(p.distance_squared(q), q.distance_squared(r), r.distance_squared(p));
        let ([a, b, c], length) = ([[p, q, r], [q, r, p], [r, p, q]][sides.max_position()], sides.max_element().sqrt());
        if area < 1e-9 {
            return;
        }
        let is_speck = area < self.speck && (length < SPECK[1] || area < SLIVER * self.speck);
        self.count += 1.0;
        let scattered = || {
            let (out, across) = ((self.count * R2[0]).fract().sqrt(), (self.count * R2[1]).fract());
            c.lerp(a.lerp(b, across), out)
        };
        let point = if is_speck { scattered() } else { (a + b + c) / 3.0 };
        let fate = self.fate(point);
        let settled = is_speck
            || match fate {
                Fate::Taken(setup, stroke) => {
                    let cuts = &self.work.cuts[setup];
                    corners.iter().all(|&corner| cuts.takes(stroke, cuts.own(corner)))
                }
                _ => {
                    length < EVEN
                        && (fate == Fate::NeverThere || area < EVEN_SPECKS * self.speck)
                        && corners.iter().all(|&corner| self.fate(corner) == fate)
                }
            };
        if !settled {
            self.triangle([a, a.midpoint(b), c], area / 2.0);
            self.triangle([a.midpoint(b), b, c], area / 2.0);
        } else if fate == Fate::Left {
            self.area += area;
            self.left.push(point);
        }
    }

    fn fate(&mut self, point: DVec3) -> Fate {
        if let Fate::Taken(setup, last) = self.last {
            let nearby = [last, last + 1, last.wrapping_sub(1), last + 2, last.wrapping_sub(2)];
            let (cuts, own) = (&self.work.cuts[setup], self.work.cuts[setup].own(point));
            if let Some(stroke) = nearby.into_iter().find(|&stroke| cuts.takes(stroke, own)) {
                self.last = Fate::Taken(setup, stroke);
                return self.last;
            }
        }
        let mut setups = self.work.cuts.iter().enumerate();
        match setups.find_map(|(setup, cuts)| Some(Fate::Taken(setup, cuts.taker(cuts.own(point), usize::MAX)?))) {
            Some(taken) => {
                self.last = taken;
                taken
            }
            None if self.work.remains.came_with(point) && (self.counts)(point) => Fate::Left,
            None => Fate::NeverThere,
        }
    }
}
