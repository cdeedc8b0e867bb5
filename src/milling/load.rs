//! What a cut asks of the spindle, the tool and the grip, by Kienzle's law, and how much of the stock it meets.

use std::f64::consts::PI;

use glam::DVec3;

use super::cutter::End;
use super::scene::Scene;
use super::stock::Stock;
use crate::shop::{Material, Mill, MillTool};

/// N/mm², of carbide and of high-speed steel.
const TOOL_MODULUS: [f64; 2] = [600_000.0, 210_000.0];
/// The share of its diameter that the fluted part of a tool bends as.
const CORE: f64 = 0.8;
/// Of smooth jaws.
const FRICTION: f64 = 0.15;
/// How many times the cutting force the grip must hold.
const SAFETY: f64 = 3.0;
/// The share of a material's specific cutting force that its surface bears without a mark.
const BEARING: f64 = 0.1;
/// Newtons. A grip that holds less has a warning of its own.
const LEAST_HOLD: f64 = 100.0;
/// Across the tool, where its engagement is felt.
const LANES: u32 = 10;

/// One tool at one speed in one material. Feeds are mm/min, and sections mm² across the feed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Load {
    /// Cutting edges that pass in a minute.
    strokes: f64,
    /// m/min.
    speed: f64,
    kc: f64,
    mc: f64,
    /// N/mm, at the middle of a cut.
    stiffness: f64,
    /// The most that spindle and grip allow.
    pub(super) most_kilowatts: f64,
}

/// The heaviest of some cuts.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Engagement {
    pub(super) depth: f64,
    pub(super) width: f64,
    pub(super) section: f64,
}

impl Load {
    /// `hold` is the sideways force that the grip takes.
    pub(super) fn new(tool: &MillTool, material: &Material, mill: &Mill, hold: f64, rpm: f64, teeth: f64) -> Self {
        let speed = PI * tool.diameter * rpm / 1000.0;
        let spindle = mill.working_kilowatts(rpm);
        let held = if tool.kind.plunges() { f64::INFINITY } else { hold * speed / 60_000.0 };
        // A neck or the flutes bend, and a wider shank hardly does.
        let slim = if tool.reach > tool.flute_length { tool.neck } else { CORE * tool.diameter };
        let length = tool.stick_out.min(tool.reach + tool.diameter) - tool.flute_length.min(tool.diameter) / 2.0;
        Self {
            strokes: rpm * teeth,
            speed,
            kc: material.kc,
            mc: material.mc.min(0.6),
            stiffness: 3.0 * TOOL_MODULUS[usize::from(tool.high_speed_steel)] * PI * slim.powi(4)
                / 64.0
                / length.powi(3),
            most_kilowatts: spindle.min(held),
        }
    }

    pub(super) fn kilowatts(&self, section: f64, feed: f64) -> f64 {
        section * feed * self.kc * (feed / self.strokes).powf(-self.mc) / 6e7
    }

    /// The feed at which a cut takes this power.
    pub(super) fn feed(&self, section: f64, kilowatts: f64) -> f64 {
        (kilowatts * 6e7 / (section * self.kc * self.strokes.powf(self.mc))).powf((1.0 - self.mc).recip())
    }

    /// The power of a cut whose mean force bends the tool this far.
    pub(super) fn bending(&self, deflection: f64) -> f64 {
        self.stiffness * deflection * self.speed / 60_000.0
    }
}

/// The sideways force that the jaws can be trusted with: before the work slips, or tips out of them.
pub(super) fn hold(scene: &Scene<'_>, stock: &Stock<'_>) -> f64 {
    let (job, size, jaw_top) = (scene.aspect.job, scene.part.size(), scene.over_jaws() - scene.headroom);
    let (depth, lever) = ((jaw_top - stock.bounds.min.z).max(0.0), (stock.bounds.max.z - jaw_top).max(1.0));
    let bearing = BEARING * job.material.kc * depth * size.x.min(job.mill.vice.width);
    let clamping = bearing.min(1000.0 * job.mill.vice.kilonewtons);
    let share = (2.0 * FRICTION).min((FRICTION * size.y + depth / 2.0) / lever);
    (clamping * share / SAFETY).max(LEAST_HOLD)
}

impl Engagement {
    /// The most that an end meets on a path, through the stock as it is before. `None` if it is too thin to tell.
    pub(super) fn along(stock: &Stock<'_>, end: End, flute_length: f64, path: &[DVec3]) -> Option<Self> {
        // The map keeps a false skin on every wall.
        let rim = end.radius - 1.5 * stock.relief.pitch();
        let lane = 2.0 * end.radius / f64::from(LANES);
        let (mut heaviest, mut due) = (Self::default(), 0.0);
        for pair in path.windows(2).filter(|_| rim > end.radius / 2.0) {
            let (length, ahead) = (pair[0].distance(pair[1]), (pair[1] - pair[0]).truncate().normalize_or_zero());
            while due < length {
                let (tip, mut here) = (pair[0].lerp(pair[1], due / length), Self::default());
                for aside in (0..LANES).map(|at| (2.0 * f64::from(at) + 1.0) / f64::from(LANES) - 1.0) {
                    let probe = tip.truncate() + (ahead * (1.0 - aside * aside).sqrt() + ahead.perp() * aside) * rim;
                    let depth = (stock.relief.at(probe) - tip.z - end.rise(aside.abs() * rim)).min(flute_length);
                    if depth > 0.02 {
                        here = Self { depth: here.depth.max(depth), width: here.width + lane, ..here };
                        here.section += depth * lane;
                    }
                }
                heaviest = heaviest.heavier(here);
                due += end.radius;
            }
            due -= length;
        }
        (rim > end.radius / 2.0).then_some(heaviest)
    }

    pub(super) fn of(depth: f64, width: f64) -> Self {
        Self { depth, width, section: depth * width }
    }

    pub(super) fn heavier(self, other: Self) -> Self {
        if other.section > self.section { other } else { self }
    }
}
