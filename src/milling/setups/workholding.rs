//! The things that hold work on the mill, each posed in one setup's coordinates.

use std::f64::consts::{PI, SQRT_2};

use glam::{DAffine3, DVec3};

use crate::geom::Bounds;
use crate::job::Fixture;
use crate::milling::regions::fixtures::JAW_ROOM;
use crate::milling::survey::job::MillJob;
use crate::shop::{Mill, MillFixture, Vice};

const PARALLEL: f64 = 3.0;
/// Points this near the lowest touch the seat.
const TOUCHES: f64 = 0.02;
/// Work that touches its parallels over less than this share of its length, and less than this length, can rock.
const STEADY_SEAT: [f64; 2] = [0.3, 12.0];
/// A plate that spans this many times its thickness between the jaws would bow under the cutter, and is packed up.
const WIDEST_SPAN: f64 = 15.0;
/// The thickness of a packing plate or a spoilboard.
pub(super) const BED: f64 = 18.0;
/// In N/mm²: aluminium's. A stiffer material is cut harder by about as much.
const MODULUS: f64 = 69_000.0;
/// How far work may give under a cut.
const MOST_GIVE: f64 = 0.2;
/// In newtons: what work must bear from jaw to jaw, and less for each millimetre of small work.
const BUCKLING_LOAD: [f64; 2] = [12_000.0, 150.0];
/// The friction of smooth jaws.
const FRICTION: f64 = 0.15;
/// How many times the cutting force the grip must hold.
const SAFETY: f64 = 3.0;
/// The share of a material's specific cutting force that its surface bears without a mark.
const BEARING: f64 = 0.1;
/// In newtons: what any grip is trusted with, as a weaker one has a warning of its own, and what a clamped sheet is.
const LEAST_HOLD: f64 = 100.0;
pub(super) const CLAMPED_SHEET: f64 = 500.0;
/// In newtons for each mm² of the part: what tape or a vacuum is trusted with, and in all at least.
const BOND: f64 = 0.03;
const LEAST_BOND: f64 = 40.0;

#[derive(Clone, Debug)]
pub(crate) enum Workholding {
    /// Two plain jaws.
    Vice(Vec<Fixture>),
    /// Two jaws, each with a step that reaches in under the work by `ledge`.
    StepJaws {
        jaws: Vec<Fixture>,
        ledge: f64,
    },
    /// Jaws that are cut to the work's outline, as steps along X.
    SoftJaws(Vec<Fixture>),
    /// Low clamps on a fixture plate, for work that is wider than the vice opens.
    EdgeClamps(Vec<Fixture>),
    /// A three-jaw chuck on the table.
    Chuck(Fixture),
    /// A ring round the block's corners, and the jaws of the vice that it stands in.
    ColletBlock(Vec<Fixture>),
    /// Toe clamps or screws, which hold a sheet down on a spoilboard.
    Clamps(Vec<Fixture>),
    Tape,
    Vacuum,
}

/// A place that a tool must get to, in part coordinates.
#[derive(Clone, Copy, Debug)]
pub(super) struct Need {
    pub(super) tip: DVec3,
    pub(super) radius: f64,
    pub(super) area: f64,
}

/// The workpiece as it is held for one setup.
#[derive(Clone, Debug)]
pub(crate) struct Clamping {
    pub(super) holding: Workholding,
    /// From part coordinates to those of the fixtures.
    pub(super) to_work: DAffine3,
    /// The box round the workpiece where it is gripped, from its seat up to the top of the jaws. For a sheet, all of it.
    pub(super) held: Bounds,
    /// How far the part stands above its seat.
    pub(super) height: f64,
    /// How far tools stay above the jaws.
    pub(super) headroom: f64,
    /// Higher is firmer.
    pub(super) merit: f64,
}

impl Workholding {
    /// What the shop must own for it.
    pub(super) fn kind(&self) -> MillFixture {
        match self {
            Self::Vice(_) => MillFixture::Vice,
            Self::StepJaws { .. } => MillFixture::StepJaws,
            Self::SoftJaws(_) => MillFixture::SoftJaws,
            Self::EdgeClamps(_) => MillFixture::EdgeClamps,
            Self::Chuck(_) => MillFixture::Chuck,
            Self::ColletBlock(_) => MillFixture::ColletBlock,
            Self::Clamps(_) => MillFixture::Clamps,
            Self::Tape => MillFixture::Tape,
            Self::Vacuum => MillFixture::Vacuum,
        }
    }

    /// The solids that grip the work.
    pub(super) fn jaws(&self) -> &[Fixture] {
        match self {
            Self::Vice(jaws) | Self::SoftJaws(jaws) | Self::EdgeClamps(jaws) | Self::Clamps(jaws) => jaws,
            Self::StepJaws { jaws, .. } | Self::ColletBlock(jaws) => jaws,
            Self::Chuck(ring) => std::slice::from_ref(ring),
            Self::Tape | Self::Vacuum => &[],
        }
    }

    fn jaws_mut(&mut self) -> &mut [Fixture] {
        match self {
            Self::Vice(jaws) | Self::SoftJaws(jaws) | Self::EdgeClamps(jaws) | Self::Clamps(jaws) => jaws,
            Self::StepJaws { jaws, .. } | Self::ColletBlock(jaws) => jaws,
            Self::Chuck(ring) => std::slice::from_mut(ring),
            Self::Tape | Self::Vacuum => &mut [],
        }
    }
}

impl Clamping {
    pub(super) fn new(holding: Workholding, to_work: DAffine3, held: Bounds, merit: f64) -> Self {
        Self { holding, to_work, held, height: held.size().z, headroom: 0.0, merit }
    }

    pub(super) fn kind(&self) -> MillFixture {
        self.holding.kind()
    }

    /// A collet counts as a chuck: both hold round work on its axis.
    pub(super) fn is_in_chuck(&self) -> bool {
        matches!(self.kind(), MillFixture::Chuck | MillFixture::ColletBlock)
    }

    /// The box round where the part touches its seat.
    fn seated(&self, job: &MillJob<'_>) -> Bounds {
        Bounds::of(job.mesh.placed(self.to_work).filter(|own| own.z < self.held.min.z + TOUCHES))
    }

    /// Whether the part touches its seat over so little of its length that it could turn between two jaws.
    pub(super) fn can_rock(&self, job: &MillJob<'_>) -> bool {
        let (seat, part) = (self.seated(job), Bounds::of(job.mesh.placed(self.to_work)));
        !self.is_in_chuck() && seat.size().x < (STEADY_SEAT[0] * part.size().x).min(STEADY_SEAT[1])
    }

    /// A chuck's grip, made by the collet block instead. `None` if its collets don't open so wide.
    pub(super) fn in_collet(&self, &Mill { collet_block: block, vice, .. }: &Mill) -> Option<Self> {
        let (radius, top) = (self.held.max.y, self.held.max.z);
        let (floor, half) = (top - block.length, block.across / 2.0);
        let jaw = |sense: f64| {
            let far = DVec3::new(vice.width / 2.0, sense * (half + vice.thickness), floor + vice.height);
            let Bounds { min, max } = Bounds::of([DVec3::new(-vice.width / 2.0, sense * half, floor), far]);
            Fixture::Box { min, max }
        };
        let solids = vec![Fixture::Ring { z: [floor, top], radius: [radius, half * SQRT_2] }, jaw(-1.0), jaw(1.0)];
        (2.0 * radius <= block.capacity).then(|| Self { holding: Workholding::ColletBlock(solids), ..self.clone() })
    }

    /// Whether the part has its underside on both of two ledges, each this far in from a jaw.
    pub(super) fn rests_on_ledges(&self, job: &MillJob<'_>, ledge: f64) -> bool {
        let seat = self.seated(job);
        (seat.min.y - self.held.min.y).max(self.held.max.y - seat.max.y) < ledge / 2.0
    }

    /// Whether even a solid plate of the part's size would buckle between these jaws.
    pub(super) fn buckles(&self, part: Bounds) -> bool {
        let (size, span) = (part.size(), self.held.size().y);
        let bearable = PI * PI * MODULUS * size.x * size.z.powi(3) / 12.0 / (span * span);
        !self.is_in_chuck() && bearable < BUCKLING_LOAD[0].min(BUCKLING_LOAD[1] * size.max_element())
    }

    /// For a plate that stands on edge, the sideways force at which its top gives as far as it may.
    pub(super) fn stiffness(&self, part: Bounds) -> f64 {
        let (size, thickness) = (part.size(), self.held.size().y);
        let is_plate = !self.is_in_chuck() && size.y <= 2.0 * thickness && size.x > thickness;
        let standing = DVec3::new(size.x, thickness, part.max.z - self.held.max.z);
        if is_plate { stiffness(standing, false) } else { f64::INFINITY }
    }

    /// The box round all of its jaws.
    pub(super) fn jaw_bounds(&self) -> Bounds {
        self.holding.jaws().iter().map(Fixture::bounds).fold(Bounds::EMPTY, Bounds::union)
    }

    /// The same, with the origin moved to this point.
    pub(super) fn zeroed_at(mut self, zero: DVec3) -> Self {
        self.to_work = DAffine3::from_translation(-zero) * self.to_work;
        self.held = Bounds { min: self.held.min - zero, max: self.held.max - zero };
        for jaw in self.holding.jaws_mut() {
            match jaw {
                Fixture::Box { min, max } | Fixture::Bed { min, max, .. } => (*min, *max) = (*min - zero, *max - zero),
                Fixture::Ring { z, .. } => *z = z.map(|z| z - zero.z),
            }
        }
        self
    }

    pub(super) fn hides(&self, need: &Need) -> bool {
        let tip = self.to_work.transform_point3(need.tip);
        let is_over = |solids: &[Fixture], top: f64| {
            tip.z < top + self.headroom - 0.01
                && solids.iter().any(|solid| solid.gap_from_above(tip.truncate()) < need.radius + JAW_ROOM)
        };
        is_over(self.holding.jaws(), self.held.max.z) || is_over(&self.steps(), self.held.min.z)
    }

    /// Whether the work would bow between jaws under the cutter, unless it is packed up.
    pub(super) fn is_wide(&self) -> bool {
        self.held.size().y > WIDEST_SPAN * self.height
    }

    /// The plate that all of the work lies on, if it needs one. A tool may go `cut_depth` into it.
    pub(super) fn bed(&self, cut_depth: f64) -> Option<Fixture> {
        let (under, is_bonded) = match self.holding {
            Workholding::Chuck(_) | Workholding::ColletBlock(_) | Workholding::StepJaws { .. } => return None,
            Workholding::Vice(_) | Workholding::SoftJaws(_) if !self.is_wide() => {
                return None;
            }
            Workholding::Vice(_) | Workholding::SoftJaws(_) | Workholding::EdgeClamps(_) => (self.held, false),
            Workholding::Clamps(_) => (self.held.union(self.jaw_bounds()), false),
            Workholding::Tape | Workholding::Vacuum => (self.held.grown(BED), true),
        };
        let (min, max) = (under.min.with_z(self.held.min.z - BED), under.max.with_z(self.held.min.z));
        Some(Fixture::Bed { min, max, cut_depth, bonded: is_bonded })
    }

    /// One against each jaw, under work that has no bed.
    pub(super) fn parallels(&self) -> Vec<Fixture> {
        let has_any = matches!(self.holding, Workholding::Vice(_) | Workholding::SoftJaws(_));
        if has_any { self.seats(PARALLEL.min(self.held.size().y / 2.0)) } else { Vec::new() }
    }

    /// Those of step jaws. Unlike parallels, they can't be slid out of a tool's way.
    pub(super) fn steps(&self) -> Vec<Fixture> {
        if let Workholding::StepJaws { ledge, .. } = self.holding { self.seats(ledge) } else { Vec::new() }
    }

    fn seats(&self, thickness: f64) -> Vec<Fixture> {
        let (jaws, held) = (self.jaw_bounds(), self.held);
        let seat =
            |y: f64| Fixture::Box { min: jaws.min.with_y(y), max: DVec3::new(jaws.max.x, y + thickness, held.min.z) };
        vec![seat(held.min.y), seat(held.max.y - thickness)]
    }

    /// The sideways force that it can be trusted with, before the work slips or tips out of it.
    pub(super) fn force(&self, job: &MillJob<'_>, vice: Vice, part: Bounds, stock: Bounds) -> f64 {
        let (size, jaw_top) = (part.size(), self.held.max.z);
        match self.holding {
            Workholding::Clamps(_) => CLAMPED_SHEET,
            Workholding::Tape | Workholding::Vacuum => (BOND * size.x * size.y).clamp(LEAST_BOND, CLAMPED_SHEET),
            _ => {
                let (depth, lever) = ((jaw_top - stock.min.z).max(0.0), (stock.max.z - jaw_top).max(1.0));
                let clamping =
                    (BEARING * job.material.kc * depth * size.x.min(vice.width)).min(1000.0 * vice.kilonewtons);
                let share = (2.0 * FRICTION).min((FRICTION * size.y + depth / 2.0) / lever);
                (clamping * share / SAFETY).min(self.stiffness(part)).max(LEAST_HOLD)
            }
        }
    }
}

/// The force at which a bar of this size, held at its foot, gives as far as it may.
pub(super) fn stiffness(size: DVec3, is_round: bool) -> f64 {
    let (thin, wide) = (size.truncate().min_element(), size.truncate().max_element());
    let inertia = wide * thin.powi(3) * if is_round { PI / 64.0 } else { 1.0 / 12.0 };
    MOST_GIVE * 3.0 * MODULUS * inertia / size.z.max(1.0).powi(3)
}
