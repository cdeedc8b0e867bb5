//! A program for several copies on one sheet must make the verified moves at each, and keep out of the others' stock.

use glam::{DVec2, DVec3, Vec3Swizzles};

use super::batch::{CHORD, plainly};
use super::{Fault, Proof, Refusal};
use crate::gcode::{Clock, Context, Dialect, Motion, Path};
use crate::geom::Bounds;
use crate::job::{Fixture, Machine, Mounting, Nest};
use crate::shop::Mill;
use crate::verify::{Finding, Verified};

/// The least width of sheet that stays between the cuts of two copies. The tabs of both hang on it.
const WEB: f64 = 8.0;
/// The travel that stays unused, since the sheet is laid down by hand.
const PLACING: f64 = 10.0;
/// Far under the least step of any control.
const SAME: f64 = 1e-6;

impl Proof {
    /// The least distances from one copy to the next, and how far along X and Y the last may lie from the first.
    /// `None` if the one part's proof doesn't hold for a longer sheet.
    pub(crate) fn room_for_copies(&self, mounting: &Mounting, mill: &Mill) -> Option<[DVec2; 2]> {
        let clamps = mounting.fixtures.iter().filter(|own| matches!(own, Fixture::Box { .. })).map(Fixture::bounds);
        let clamps: Vec<Bounds> = clamps.collect();
        let clamps_top = clamps.iter().map(|clamp| clamp.max.z).fold(self.work.max.z, f64::max);
        let [cut, beside_clamps] = [self.work.max.z, clamps_top].map(|top| self.swept_below(mounting, top, CHORD));
        // A copy then meets the very stock that the one part met, and a whole frame stays round it.
        let is_framed = cut.min.xy().cmpgt(self.work.min.xy()).all() && cut.max.xy().cmplt(self.work.max.xy()).all();
        // More clamps go anywhere along the front and the rear, and none between the copies.
        let is_aside = |clamp: &Bounds| clamp.max.y < beside_clamps.min.y || clamp.min.y > beside_clamps.max.y;
        // The spindle must reach zero too, for that to be touched off.
        let tips = self.tips().union(Bounds::of([DVec3::ZERO]));
        let spare = (DVec3::from(mill.travel) - tips.size() - PLACING).xy().max(DVec2::ZERO);
        (is_framed && clamps.iter().all(is_aside))
            .then(|| [cut.size().xy() + WEB, if clamps.is_empty() { spare } else { spare.with_y(0.0) }])
    }

    /// Passes a text that makes the verified motions at each copy, and goes between them at the top of the travel.
    pub(crate) fn certify_nest(
        &self,
        text: String,
        (nest, mounting): (Nest, &Mounting),
        dialect: &Dialect,
        mill: &Mill,
    ) -> Result<Verified, Finding> {
        let changed = || Refusal::of_setup(Fault::Changed).finding;
        let [pitch, spare] = self.room_for_copies(mounting, mill).ok_or_else(changed)?;
        let motions = Context::new(dialect, Machine::Mill, self.home).read_cleanly(&text)?;
        let verified: Vec<&[Motion]> = self.visits(&self.motions).collect();
        let mut due: Vec<(DVec2, &[&[Motion]])> = nest.places().map(|place| (place, &verified[..])).collect();
        for visit in self.visits(&motions) {
            let is_next = |(place, due): &&mut (DVec2, &[&[Motion]])| {
                let is_alike = |(own, verified)| is_shifted(own, verified, place.extend(0.0));
                due.first().is_some_and(|next| next.len() == visit.len() && visit.iter().zip(*next).all(is_alike))
            };
            let copy = due.iter_mut().find(is_next).ok_or_else(changed)?;
            copy.1 = &copy.1[1..];
        }
        let has_room = nest.pitch.cmpge(pitch).all() && nest.growth().cmple(spare).all();
        if !has_room || due.iter().any(|copy| !copy.1.is_empty()) {
            return Err(changed());
        }
        Ok(Verified { seconds: Clock::of_mill(mill).timeline(&motions), text })
    }

    /// The motions of each time that a tool comes down from the top of the travel.
    fn visits<'m>(&self, motions: &'m [Motion]) -> impl Iterator<Item = &'m [Motion]> {
        let runs = motions.chunk_by(|one, next| {
            self.is_at_top(one) == self.is_at_top(next) && (self.is_at_top(one) || !self.ends_at_top(one))
        });
        runs.filter(|run| !self.is_at_top(&run[0]))
    }
}

fn is_shifted(own: &Motion, verified: &Motion, by: DVec3) -> bool {
    let is_at = |own: DVec3, verified: DVec3| own.abs_diff_eq(verified + by, SAME);
    let is_on_path = match (own.path, verified.path) {
        (Path::Arc { centre, normal }, Path::Arc { centre: other, normal: way }) => {
            is_at(centre, other) && normal == way
        }
        (path, other) => path == other,
    };
    let in_place = Motion { from: verified.from, to: verified.to, path: verified.path, ..*own };
    is_on_path
        && is_at(own.from, verified.from)
        && is_at(own.to, verified.to)
        && plainly(&in_place) == plainly(verified)
}
