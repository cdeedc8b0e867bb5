//! The lathe's verifier. Each move's swept tool is a convex polygon in (z, radius), so every answer is exact.

mod convex;
mod leftover;
mod replay;
mod spindle;

use glam::{DAffine3, DVec2, DVec3};

use super::{Finding, Leftover, Verified};
use crate::access::Profile;
use crate::base::{Cancel, Cancelled, FaceId};
use crate::gcode::{self, Dialect, Motion};
use crate::geom::{Region, distance_to_side};
use crate::job::{Blank, BlankShape, Machine, Mounting};
use crate::mesh::Mesh;
use crate::shop::Lathe;
use replay::Replay;

/// Where programs start and change tools: this far in front of the work, and outside it.
const HOME: DVec2 = DVec2::new(500.0, 250.0);

/// A bar, carried from setup to setup.
#[derive(Clone)]
pub(crate) struct LatheSimulation<'a> {
    profile: &'a Profile,
    mesh: &'a Mesh,
    blank_to_part: DAffine3,
    /// In the profile's coordinates.
    stock: Region,
    /// The z of each end that was parted off, which keeps a pip.
    pips: Vec<f64>,
}

/// A move along the axis, which may turn it end for end.
#[derive(Clone, Copy)]
struct Slide {
    sense: f64,
    shift: f64,
}

impl Slide {
    /// From the profile's z to that of another frame. `None` unless that frame's Z is the profile's axis.
    fn of(profile: &Profile, from_part: DAffine3) -> Option<Self> {
        let at = |z: f64| from_part.transform_point3(profile.axis.point + profile.axis.direction * z);
        let (back, front) = (at(0.0), at(profile.length));
        let on_axis = back.truncate().length().max(front.truncate().length()) < 0.002;
        on_axis.then_some(Self { sense: (front.z - back.z).signum(), shift: back.z })
    }

    fn forth(self, point: DVec2) -> DVec2 {
        point.with_x(point.x * self.sense + self.shift)
    }

    fn back(self, point: DVec2) -> DVec2 {
        point.with_x((point.x - self.shift) * self.sense)
    }
}

fn refusal(code: &'static str, message: &str) -> Finding {
    Finding { code, line: 1, message: message.to_owned(), faces: Vec::new() }
}

impl<'a> LatheSimulation<'a> {
    /// The profile is shared with the planner, so it is first held against the mesh that it came from.
    pub(crate) fn new(profile: &'a Profile, mesh: &'a Mesh, blank: &Blank) -> Result<Self, Finding> {
        let (BlankShape::Bar { diameter, length }, Some(slide)) =
            (blank.shape, Slide::of(profile, blank.to_part.inverse()))
        else {
            return Err(refusal("wrong-stock", "the stock is not a bar on the part's axis"));
        };
        let stock = Region::rectangle(slide.back(DVec2::ZERO), slide.back(DVec2::new(length, diameter / 2.0)));
        if !profile.region.minus(&stock.grown_square(0.005)).is_empty() {
            return Err(refusal("wrong-stock", "the part stands out of the stock"));
        }
        let mut places: Vec<[i64; 2]> =
            mesh.points.iter().map(|&p| (profile.axis.section(p) * 1e3).round().as_i64vec2().to_array()).collect();
        places.sort_unstable();
        places.dedup();
        let sides: Vec<[DVec2; 2]> = profile.region.sides().collect();
        let covered = |point: DVec2| {
            sides.iter().any(|&side| distance_to_side(point, side) < 0.007)
                || crate::geom::encloses(sides.iter().copied(), point)
        };
        if !places.iter().all(|&[z, radius]| covered(DVec2::new(z as f64, radius as f64) / 1e3)) {
            return Err(refusal("unverifiable", "the turned profile doesn't cover all of the part"));
        }
        Ok(Self { profile, mesh, blank_to_part: blank.to_part, stock, pips: Vec::new() })
    }

    /// Runs one setup's program. The stock is cut whether it passes or not.
    pub(crate) fn run(
        &mut self,
        mounting: &Mounting,
        text: &str,
        dialect: &Dialect,
        lathe: &Lathe,
        cancel: &Cancel,
    ) -> Result<Result<Verified, Vec<Finding>>, Cancelled> {
        let _span = tracing::debug_span!("verify").entered();

        let motions = match gcode::interpret(text, dialect, Machine::Lathe, self.home(mounting)) {
            Ok(motions) => motions,
            Err(error) => return Ok(Err(vec![error.into()])),
        };
        let home = self.home(mounting);
        let mut findings = self.replay(mounting, &motions, cancel)?;
        findings.extend(spindle::from_a_bad_post(&motions, lathe, DVec2::new(home.z, home.x) - HOME));
        if !findings.is_empty() {
            return Ok(Err(findings));
        }
        let seconds = gcode::seconds(&motions, lathe.rapid, lathe.acceleration, lathe.tool_change_seconds);
        Ok(Ok(Verified { text: text.to_owned(), seconds }))
    }

    /// Where this setup's program starts.
    pub(crate) fn home(&self, mounting: &Mounting) -> DVec3 {
        let stock =
            Slide::of(self.profile, mounting.to_machine).map(|slide| self.stock.mapped(|point| slide.forth(point)));
        let home = stock.and_then(|stock| stock.bounds()).map_or(HOME, |(_, max)| (max + HOME).round());
        DVec3::new(home.y, 0.0, home.x)
    }

    /// Cuts the stock by these moves, and finds what is wrong with them.
    pub(crate) fn replay(
        &mut self,
        mounting: &Mounting,
        motions: &[Motion],
        cancel: &Cancel,
    ) -> Result<Vec<Finding>, Cancelled> {
        let Some(slide) = Slide::of(self.profile, mounting.to_machine) else {
            return Ok(vec![refusal("wrong-stock", "the part's axis is not the spindle's")]);
        };
        let stock = self.stock.mapped(|point| slide.forth(point));
        let replayed = Replay::new(self.profile, slide, mounting, stock).run(motions, cancel)?;
        self.stock = replayed.stock.mapped(|point| slide.back(point));
        self.pips.extend(replayed.parted.then_some(if slide.sense > 0.0 { 0.0 } else { self.profile.length }));
        Ok(replayed.findings.into_iter().chain(spindle::uncapped(motions)).collect())
    }

    /// The faces of the profile that still have material on them.
    pub(crate) fn leftovers(&self) -> Vec<Leftover> {
        leftover::find(self.profile, self.mesh, &self.stock, &self.pips)
    }

    /// The faces that the lathe leaves because they are not round, or not everywhere.
    pub(crate) fn off_profile(&self) -> Vec<FaceId> {
        leftover::off_profile(self.profile, self.mesh, &self.stock)
    }

    /// What is left, in the blank's own (z, radius).
    pub(crate) fn section(&self) -> Region {
        let slide =
            Slide::of(self.profile, self.blank_to_part.inverse()).expect("the blank was on the axis to start with");
        self.stock.mapped(|point| slide.forth(point))
    }
}
