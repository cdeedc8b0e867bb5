//! The blank, less what the lathe and the mill's earlier setups took.

use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};

use super::relief::{Course, NUDGE, Relief, Settled};
use super::turned::Turned;
use crate::geom::{Bounds, Region};
use crate::job::{Blank, BlankShape};
use crate::mesh::{Bvh, Mesh};

/// Cheap to clone. Its questions are in part coordinates.
#[derive(Clone, Debug)]
pub(crate) struct Remains {
    to_blank: DAffine3,
    /// In the blank's own coordinates, as are the frames of `milled`.
    bounds: Bounds,
    /// Round what is left now.
    left: Bounds,
    turned: Option<Arc<Turned>>,
    /// With the frame that its mesh is in.
    casting: Option<(DAffine3, Arc<Bvh>)>,
    milled: Vec<(DAffine3, Arc<Settled>)>,
}

impl Remains {
    /// `turned` is what the lathe left of a bar, in its (z, radius).
    pub(crate) fn new(blank: &Blank, turned: Option<&Region>) -> Self {
        let (bounds, turned) = match blank.shape {
            BlankShape::Block { size } | BlankShape::Casting { size } => (Bounds { min: DVec3::ZERO, max: size }, None),
            BlankShape::Bar { diameter, length } => {
                let whole = || Region::rectangle(DVec2::ZERO, DVec2::new(length, diameter / 2.0));
                let section = turned.cloned().unwrap_or_else(whole);
                let (low, high) = section.bounds().unwrap_or((DVec2::ZERO, DVec2::ONE));
                let bounds =
                    Bounds { min: DVec3::new(-high.y, -high.y, low.x), max: DVec3::new(high.y, high.y, high.x) };
                (bounds, Some(Arc::new(Turned::new(&section, [low.x, high.x], high.y))))
            }
        };
        Self { to_blank: blank.to_part.inverse(), bounds, left: bounds, turned, casting: None, milled: Vec::new() }
    }

    /// No more of the blank than this closed mesh holds, which is in part coordinates.
    pub(crate) fn cast_as(self, casting: &Mesh) -> Self {
        Self { casting: Some((self.to_blank.inverse(), Arc::new(Bvh::new(casting)))), ..self }
    }

    fn was_cast(&self, point: DVec3) -> bool {
        self.casting.as_ref().is_none_or(|(_, casting)| casting.encloses(point))
    }

    /// How far a ray runs before it enters the casting. `None` inside it, or if there is none.
    fn run_to_casting(&self, own: DVec3, direction: DVec3) -> Option<f64> {
        let (frame, casting) = self.casting.as_ref()?;
        let hit = casting.cast(frame.transform_point3(own), frame.transform_vector3(direction), f64::MAX);
        hit.map_or(Some(f64::INFINITY), |hit| hit.entering.then_some(hit.distance))
    }

    /// A box round it all, in another frame.
    pub(crate) fn bounds(&self, from_part: DAffine3) -> Bounds {
        self.left.placed(from_part * self.to_blank.inverse())
    }

    /// Its heights, seen down the Z of another frame.
    pub(crate) fn relief(&self, from_part: DAffine3) -> Relief {
        let (bounds, to_blank) = (self.bounds(from_part), self.to_blank * from_part.inverse());
        let (top, down) = (bounds.max.z, -to_blank.z_axis);
        let rays = self.rays(down);
        Relief::new(bounds, |at| {
            self.first_hit(to_blank.transform_point3(at.extend(top)), &rays)
                .map_or(f64::NEG_INFINITY, |depth| top - depth)
        })
    }

    /// Takes away all that is above a relief in that frame.
    pub(crate) fn cut_to(&mut self, relief: Relief, from_part: DAffine3) {
        let (from_blank, seen) = (from_part * self.to_blank.inverse(), self.bounds(from_part));
        let left =
            Bounds { max: seen.max.with_z(relief.top().max(seen.min.z) + 0.002), ..seen }.placed(from_blank.inverse());
        self.left = Bounds { min: self.left.min.max(left.min), max: self.left.max.min(left.max) };
        self.milled.push((from_blank, Arc::new(relief.settled())));
    }

    /// Whether the point is within `slack` of the box round the workpiece as it came.
    pub(crate) fn blank_holds(&self, point: DVec3, slack: f64) -> bool {
        let own = self.to_blank.transform_point3(point);
        own.clamp(self.bounds.min, self.bounds.max).distance(own) <= slack
    }

    /// Whether the point was material when the workpiece came to the mill. Exact.
    pub(crate) fn came_with(&self, point: DVec3) -> bool {
        let own = self.to_blank.transform_point3(point);
        self.in_bounds(own) && self.turned.as_ref().is_none_or(|turned| turned.holds(own)) && self.was_cast(point)
    }

    /// Whether the point is material now, to within a cell or two.
    pub(crate) fn roughly_holds(&self, point: DVec3) -> bool {
        let own = self.to_blank.transform_point3(point);
        self.in_bounds(own)
            && self.milled.iter().all(|(frame, relief)| relief.covers(frame.transform_point3(own)))
            && self.turned.as_ref().is_none_or(|turned| turned.clear_run(own).is_none())
            && self.was_cast(point)
    }

    /// For rays along one unit vector: how far from a point material begins, to within a cell or two.
    pub(crate) fn caster(&self, direction: DVec3) -> impl Fn(DVec3) -> Option<f64> + Sync + '_ {
        let rays = self.rays(self.to_blank.transform_vector3(direction));
        move |from| self.first_hit(self.to_blank.transform_point3(from), &rays)
    }

    fn in_bounds(&self, own: DVec3) -> bool {
        own.cmpgt(self.bounds.min).all() && own.cmplt(self.bounds.max).all()
    }

    fn rays(&self, direction: DVec3) -> Rays<'_> {
        let inverse = direction.map(|speed| if speed.abs() < 1e-12 { 1e12 } else { speed.recip() });
        let (axial, slanted) =
            self.milled.iter().map(|(frame, relief)| relief.course(*frame, direction)).partition(Course::is_axial);
        Rays { direction, inverse, axial, slanted }
    }

    fn first_hit(&self, from: DVec3, rays: &Rays<'_>) -> Option<f64> {
        let (a, b) = ((self.left.min - from) * rays.inverse, (self.left.max - from) * rays.inverse);
        let (mut gone, mut end) = (a.min(b).max_element().max(0.0), a.max(b).min_element());
        for course in &rays.axial {
            let [enters, leaves] = course.beneath(from);
            (gone, end) = (gone.max(enters), end.min(leaves - NUDGE));
        }
        // Each relief in turn carries the ray on to where it is beneath that one, until all agree.
        let mut agreed = 0;
        for turn in (0..=rays.slanted.len()).cycle() {
            if gone >= end || agreed > rays.slanted.len() {
                break;
            }
            let next = match rays.slanted.get(turn) {
                Some(course) => course.run(from, gone, end),
                None => self.run_to_blank(from, rays.direction, gone, end),
            };
            (gone, agreed) = (next, if next > gone { 1 } else { agreed + 1 });
        }
        (gone < end).then_some(gone)
    }

    /// Where a ray, from `gone` on, is first in the workpiece as it came. At least `end` if it never is.
    fn run_to_blank(&self, from: DVec3, direction: DVec3, mut gone: f64, end: f64) -> f64 {
        while gone < end {
            let at = from + direction * (gone + NUDGE);
            let run =
                self.turned.as_ref().map_or_else(|| self.run_to_casting(at, direction), |turned| turned.clear_run(at));
            let Some(run) = run else { break };
            gone += run + NUDGE;
        }
        gone
    }
}

/// What parallel rays share, in the blank's coordinates.
struct Rays<'r> {
    direction: DVec3,
    inverse: DVec3,
    /// The reliefs that they go straight down or up through, and the others.
    axial: Vec<Course<'r>>,
    slanted: Vec<Course<'r>>,
}
