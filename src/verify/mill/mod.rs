//! Replays a mill program against the part, the fixtures and the stock as earlier setups left it.
//!
//! Gouges and fixture hits are proved absent. Contact with stock, loose pieces, the grip and leftovers are sampled.

mod crash;
mod cuts;
mod fault;
mod gjk;
mod gouge;
mod grip;
mod leftover;
mod loose;
mod shape;

use std::sync::Arc;

use glam::{DVec2, DVec3};

pub(crate) use fault::{Fault, Refusal};

use super::{Finding, Verified};
use crate::base::tolerance::SHRINK;
use crate::gcode::{self, Dialect, Motion, Path};
use crate::geom::Region;
use crate::job::{Blank, LoadedTool, Machine, Mounting, ToolShape};
use crate::mesh::{Canopy, Mesh};
use crate::shop::Mill;
use crate::stock::Remains;
use cuts::Cuts;
use shape::Outline;

/// How far a part of a tool that is not cutting may enter stock, and a fixture.
const CONTACT: f64 = 0.025;
const FIXTURE_CONTACT: f64 = 0.001;
/// From the workpiece's corner to where the machine starts.
const HOME: DVec3 = DVec3::new(-100.0, 100.0, 250.0);

/// The material between two setups. Cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct Workpiece<'a> {
    mesh: &'a Mesh,
    remains: Remains,
    cuts: Vec<Arc<Cuts>>,
}

/// Motions that have passed.
#[derive(Debug)]
pub(crate) struct Proof {
    home: DVec3,
    motions: Vec<Motion>,
}

struct Tool {
    number: u32,
    drill: bool,
    radius: f64,
    flute_length: f64,
    flutes: Outline,
    envelope: Outline,
    /// All of it, and all but its flutes, as they are tested against stock: an outline, and cylinders round it.
    guard: (Outline, Vec<DVec2>),
    body: (Outline, Vec<DVec2>),
}

struct Tools(Vec<Tool>);

impl<'a> Workpiece<'a> {
    /// `mesh` is the fine one, and closed. `turned` is what the lathe left, in the blank's (z, radius).
    pub(crate) fn new(mesh: &'a Mesh, blank: &Blank, turned: Option<&Region>) -> Self {
        Self { mesh, remains: Remains::new(blank, turned), cuts: Vec::new() }
    }

    /// No more of the blank than this closed mesh holds.
    pub(crate) fn cast_as(self, casting: &Mesh) -> Self {
        Self { remains: self.remains.cast_as(casting), ..self }
    }

    /// What the program leaves, or everything found wrong with it, in the order of its lines.
    pub(crate) fn run(
        &self,
        mounting: &Mounting,
        text: &str,
        dialect: &Dialect,
    ) -> Result<(Self, Proof), Vec<Refusal>> {
        let home = self.home(mounting);
        let motions = gcode::interpret(text, dialect, Machine::Mill, home)
            .map_err(|error| vec![Refusal::unreadable(error.into())])?;
        let (after, refusals) = self.replay(mounting, &motions);
        if refusals.is_empty() { Ok((after, Proof { home, motions })) } else { Err(refusals) }
    }

    /// Where this setup's program starts.
    pub(crate) fn home(&self, mounting: &Mounting) -> DVec3 {
        let bounds = self.remains.bounds(mounting.to_machine);
        (DVec3::new(bounds.min.x, bounds.max.y, bounds.max.z) + HOME).round()
    }

    /// What these moves leave, and what is wrong with them.
    pub(crate) fn replay(&self, mounting: &Mounting, motions: &[Motion]) -> (Self, Vec<Refusal>) {
        let _span = tracing::debug_span!("verify mill").entered();
        let (to_machine, fixtures) = (mounting.to_machine, &mounting.fixtures[..]);
        let bounds = self.remains.bounds(to_machine);
        let tools = Tools(mounting.tools.iter().filter_map(Tool::new).collect());

        let against_solids = || {
            let _span = tracing::debug_span!("gouges").entered();
            let gouges = gouge::strikes(&Canopy::of(self.mesh, to_machine), motions, &tools, SHRINK);
            let hits = gouge::strikes(&gouge::fixture_tops(fixtures), motions, &tools, FIXTURE_CONTACT);
            let gouges =
                gouges.into_iter().map(|strike| Refusal::of(Fault::Gouge, &motions[strike.motion]).on(strike.face));
            let refusals: Vec<Refusal> = gouges
                .chain(hits.into_iter().map(|strike| Refusal::of(Fault::FixtureHit, &motions[strike.motion])))
                .collect();
            (refusals, grip::Contacts::find(self, to_machine, fixtures))
        };
        let against_stock = || {
            let _span = tracing::debug_span!("stock").entered();
            let cuts = Cuts::new(motions, &tools, to_machine, bounds);
            let mut run = crash::Run::new(self, &cuts, to_machine);
            let faults = run.through(motions, &tools, &mut loose::Pieces::new(self, to_machine, fixtures));
            (run.finish(), faults, cuts)
        };
        let (((relief, frame), faults, cuts), (mut refusals, contacts)) = rayon::join(against_stock, against_solids);
        refusals.extend(faults.into_iter().map(|(motion, fault)| Refusal::of(fault, &motions[motion])));
        let grip = contacts.and_then(|contacts| {
            contacts.last(|point| cuts.taker(point, usize::MAX).is_some()).then_some(()).ok_or(Fault::CutFree)
        });
        let outside = !self.mesh.points.iter().all(|&point| self.remains.blank_holds(point, 0.02));
        refusals.extend(grip.err().into_iter().chain(outside.then_some(Fault::Stock)).map(Refusal::of_setup));
        refusals.sort_by_key(|refusal| refusal.finding.line);
        let mut after = self.clone();
        after.remains.cut_to(relief, frame);
        after.cuts.push(Arc::new(cuts));
        (after, refusals)
    }

    /// Whether a point of the part's space is material. Exact.
    fn holds(&self, point: DVec3) -> bool {
        self.remains.came_with(point) && self.cuts.iter().all(|cuts| cuts.taker(cuts.own(point), usize::MAX).is_none())
    }
}

impl Proof {
    /// Passes a text that makes the very motions that were verified. A header can't be written until the plan is whole.
    pub(crate) fn certify(&self, text: String, dialect: &Dialect, mill: &Mill) -> Result<Verified, Finding> {
        let motions = gcode::interpret(&text, dialect, Machine::Mill, self.home)?;
        let unnumbered = |motion: &Motion| Motion { line: 0, ..*motion };
        if !motions.iter().map(unnumbered).eq(self.motions.iter().map(unnumbered)) {
            return Err(Refusal::of_setup(Fault::Changed).finding);
        }
        Ok(Verified {
            seconds: gcode::seconds(&motions, mill.rapid, mill.acceleration, mill.tool_change_seconds),
            text,
        })
    }
}

impl Tools {
    fn find(&self, number: u32) -> Option<(usize, &Tool)> {
        self.0.iter().enumerate().find(|(_, tool)| tool.number == number)
    }
}

impl Tool {
    fn new(loaded: &LoadedTool) -> Option<Self> {
        let ToolShape::Mill { profile, flute_length } = &loaded.shape else { return None };
        let (flutes, envelope) = (Outline::flutes(profile, *flute_length), Outline::envelope(profile));
        // Where the profile steps in at the top of the flutes, the body starts at the neck.
        let above = profile.partition_point(|point| point.y < flute_length + 1e-6);
        let start =
            profile.get(above.checked_sub(1)?).filter(|point| point.y > flute_length - 1e-6).or(flutes.0.last())?;
        let body = Outline::envelope(&[&[*start], &profile[above..]].concat());
        let guarded = |outline: &Outline| {
            let shrunk = outline.shrunk(CONTACT);
            let steps = shrunk.convex_pieces().iter().map(|piece| DVec2::new(piece.radius(), piece.0[0].y)).collect();
            (shrunk, steps)
        };
        let (radius, guard, body) = (flutes.radius(), guarded(&envelope), guarded(&body));
        Some(Self {
            number: loaded.number,
            drill: loaded.drill,
            radius,
            flute_length: *flute_length,
            flutes,
            envelope,
            guard,
            body,
        })
    }

    fn may_cut(&self, motion: &Motion) -> bool {
        motion.feed.is_some() && motion.spindle_on && !motion.reversed && (!self.drill || is_upright(motion))
    }

    /// The height of its end above its tip, at a distance from its axis.
    fn rise(&self, distance: f64) -> f64 {
        self.envelope.rise(distance.min(self.radius))
    }
}

fn is_upright(motion: &Motion) -> bool {
    motion.path == Path::Straight && motion.from.truncate().distance(motion.to.truncate()) < 1e-4
}
