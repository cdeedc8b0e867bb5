//! One setup while it is being planned: the stock that is left, and the operations so far.
//!
//! Everything is in that setup's (z, radius), with the part's front at z = 0.

use glam::DVec2;

use super::Job;
use super::chucking::Chucking;
use super::cutter::{Cutter, FAR};
use super::scene::FIXTURE_GAP;
use crate::base::FaceId;
use crate::geom::Region;
use crate::job::{Fixture, LoadedTool, Move, Operation, Spindle};

/// What this setup is to cut.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scope {
    /// The z that the stock is faced to.
    pub(super) front: f64,
    /// Outside tools stop at this z.
    pub(super) limit: f64,
    /// The radius that stays behind the part, to hold it.
    pub(super) neck: f64,
    /// The radius that stays in front of it, for the tailstock.
    pub(super) stub: f64,
    /// A later setup turns the part round, so what opens toward the chuck is left for that one.
    pub(super) leaves_back: bool,
}

/// What one tool would do next.
pub(super) struct Cut {
    pub(super) cutter: Cutter,
    pub(super) passes: Vec<Passes>,
    /// It may take in air, but nothing that the passes leave.
    pub(super) removed: Region,
}

impl Cut {
    pub(super) fn only_roughs(&self) -> bool {
        self.passes.iter().all(|passes| passes.kind == "rough")
    }
}

pub(super) struct Passes {
    pub(super) kind: &'static str,
    pub(super) name: String,
    pub(super) spindle: Spindle,
    pub(super) moves: Vec<Move>,
}

#[derive(Clone)]
pub(super) struct Bench<'a> {
    pub(super) job: &'a Job<'a>,
    pub(super) chucking: Chucking,
    pub(super) scope: Scope,
    pub(super) length: f64,
    pub(super) part: Region,
    pub(super) stock: Region,
    /// With the gap that tools keep from them.
    pub(super) fixtures: Region,
    /// The stock that stands on the part, beyond what a finished face may keep.
    excess: Region,
    /// The same, less the slivers along paths already cut.
    pub(super) due: Region,
    pub(super) tools: Vec<LoadedTool>,
    pub(super) operations: Vec<Operation>,
    /// Stations that a later operation will need.
    pub(super) reserved: usize,
}

impl<'a> Bench<'a> {
    /// `stock` is in the profile's coordinates.
    pub(super) fn new(job: &'a Job<'a>, chucking: Chucking, scope: Scope, stock: &Region) -> Self {
        let length = job.profile.length;
        let placed = |region: &Region| region.mapped(|point| chucking.to_work(point, length));
        let outline = |fixture: Fixture| match fixture {
            Fixture::Ring { z, radius } => {
                Region::rectangle(DVec2::new(z[0], radius[0]) - FIXTURE_GAP, DVec2::new(z[1], radius[1]) + FIXTURE_GAP)
            }
            Fixture::Box { .. } => Region::default(),
        };
        let fixtures =
            chucking.fixtures(job.lathe).into_iter().map(outline).fold(Region::default(), |all, one| all.union(&one));
        let (part, stock) = (placed(&job.profile.region), placed(stock));
        let alongside = Region::rectangle(DVec2::new(-length, 0.0), DVec2::splat(FAR));
        let excess = stock.intersection(&alongside).minus(&placed(&job.target));
        let (due, tools, operations) = (worth_cutting(&excess), Vec::new(), Vec::new());
        Self { job, chucking, scope, length, part, stock, fixtures, excess, due, tools, operations, reserved: 0 }
    }

    /// Whether the tool is loaded, or a station is free for it.
    pub(super) fn has_room_for(&self, cutter: &Cutter) -> bool {
        self.is_loaded(cutter) || self.tools.len() + self.reserved < self.job.lathe.stations
    }

    pub(super) fn is_loaded(&self, cutter: &Cutter) -> bool {
        self.tools.iter().any(|tool| tool.name == cutter.name)
    }

    pub(super) fn last_tool(&self) -> Option<&str> {
        let number = self.operations.last()?.tool;
        self.tools.iter().find(|tool| tool.number == number).map(|tool| tool.name.as_str())
    }

    /// What is due in this setup: not what a later one will reach more easily.
    pub(super) fn due_here(&self) -> Region {
        let back = self.scope.limit.max(-self.length) + 0.35;
        let open_behind = |piece: &Region| piece.bounds().is_some_and(|(min, _)| min.x < back);
        if !self.scope.leaves_back || !open_behind(&self.due) {
            return self.due.clone();
        }
        Region::enclosed(self.due.pieces().iter().filter(|piece| !open_behind(piece)).flat_map(Region::loops))
    }

    pub(super) fn take(&mut self, cut: Cut) {
        let loaded = self.tools.iter().position(|tool| tool.name == cut.cutter.name);
        let tool = 1 + loaded.unwrap_or(self.tools.len()) as u32;
        self.tools.extend(loaded.is_none().then(|| cut.cutter.loaded(tool)));
        let faces = self.faces_bared(&cut.removed);
        for Passes { kind, name, spindle, moves } in cut.passes {
            // Round after round of one tool at one job is one operation.
            if let Some(last) = self.operations.last_mut().filter(|last| (last.tool, &last.name) == (tool, &name)) {
                last.moves.extend(moves);
                last.faces.extend(faces.iter().filter(|face| !last.faces.contains(face)).collect::<Vec<_>>());
                continue;
            }
            let coolant = !self.job.material.dry;
            self.operations.push(Operation {
                kind,
                name,
                tool,
                spindle,
                coolant,
                faces: faces.clone(),
                moves,
                notes: Default::default(),
            });
        }
        self.stock = self.stock.minus(&cut.removed).simplified(0.0002).without_specks(1e-4);
        self.excess = self.excess.minus(&cut.removed);
        self.due = worth_cutting(&self.excess);
    }

    /// The faces that a cut finishes, or roughs down to their allowance.
    fn faces_bared(&self, removed: &Region) -> Vec<FaceId> {
        let Some((min, max)) = removed.bounds() else { return Vec::new() };
        let taken = |point: DVec2| {
            point.cmpge(min).all() && point.cmple(max).all() && removed.contains(point) && self.stock.contains(point)
        };
        let mut faces: Vec<FaceId> = Vec::new();
        for (segment, middle, outward) in &self.job.probes {
            if [0.04, 0.3].iter().any(|&lift| taken(self.chucking.to_work(*middle + *outward * lift, self.length))) {
                faces.extend(&segment.faces);
            }
        }
        faces.sort_unstable();
        faces.dedup();
        faces
    }

    /// The stock, back in the profile's coordinates.
    pub(super) fn stock_left(&self) -> Region {
        self.stock.mapped(|point| self.chucking.to_profile(point, self.length))
    }
}

fn worth_cutting(excess: &Region) -> Region {
    excess.grown_square(-0.005).without_specks(2e-4)
}
