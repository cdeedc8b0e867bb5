//! Speeds, feeds and depths for one tool in one material, within the spindle's speed, power and torque.

use std::f64::consts::{PI, TAU};

use crate::shop::{Group, Material, Mill, MillKind, MillTool};

/// The share of the spindle's power and torque that a cut may use.
const DUTY: f64 = 0.8;
/// Rings this share of the diameter apart leave no island between them.
const STEPOVER: f64 = 0.47;
const FACING_STEPOVER: f64 = 0.7;

/// Feeds are mm/min.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cutting {
    pub(super) rpm: f64,
    /// Roughing at `depth` and `stepover`.
    pub(super) feed: f64,
    /// Roughing at `depth` and the tool's whole width.
    pub(super) slot_feed: f64,
    pub(super) finish_feed: f64,
    pub(super) ramp_feed: f64,
    pub(super) plunge_feed: f64,
    /// Going down through air that a rapid can't be sure of.
    pub(super) air_feed: f64,
    pub(super) depth: f64,
    /// Of a light cut along a wall.
    pub(super) side_depth: f64,
    pub(super) stepover: f64,
    pub(super) facing_stepover: f64,
    /// Fall over run.
    pub(super) ramp: f64,
    /// What roughing leaves on walls, and on floors.
    pub(super) wall_allowance: f64,
    pub(super) floor_allowance: f64,
    pub(super) adaptive: Adaptive,
}

/// Roughing deep and light, at a constant engagement.
#[derive(Clone, Copy, Debug)]
pub(super) struct Adaptive {
    pub(super) depth: f64,
    pub(super) stepover: f64,
    pub(super) feed: f64,
    /// Going back through what is clear.
    pub(super) return_feed: f64,
}

impl Cutting {
    pub(super) fn new(tool: &MillTool, material: &Material, mill: &Mill) -> Self {
        let (diameter, limits) = (tool.diameter, tool.limits);
        let (slot_depth, ramp_degrees, usual_teeth): (f64, f64, u8) = match material.group {
            Group::Soft => (1.0, 5.0, 3),
            Group::Plastic => (1.0, 6.0, 2),
            Group::Steel => (0.5, 2.5, 4),
            Group::Tough => (0.25, 2.0, 4),
        };
        let teeth = f64::from(tool.teeth.unwrap_or(if diameter < 3.0 || tool.kind == MillKind::Ball {
            2
        } else {
            usual_teeth
        }));
        let [at_6, at_12] = material.chip_load;
        let chip = if diameter < 6.0 {
            at_6 * diameter / 6.0
        } else {
            at_6 + (at_12 - at_6) * (diameter.min(16.0) - 6.0) / 6.0
        }
        .max(0.005);
        let chip = if tool.kind == MillKind::Face { 1.5 * chip } else { chip };
        let top_rpm = mill.max_rpm.min(limits.rpm);
        let surface_speed = if tool.kind.plunges() {
            material.drill_speed
        } else {
            f64::midpoint(material.mill_speed[0], material.mill_speed[1])
        };
        let rpm =
            tool.drill.as_ref().map_or(1000.0 * surface_speed / (PI * diameter), |drill| drill.rpm(material, top_rpm));
        let rpm = ((rpm / 10.0).round() * 10.0).min(top_rpm).max(mill.min_rpm);

        // A long tool bends, and a thin one breaks.
        let stiffness = (3.0 * diameter / tool.reach).clamp(0.3, 1.0) * if diameter < 3.0 { 0.7 } else { 1.0 };
        let depth = (slot_depth * stiffness * diameter).min(tool.flute_length - 0.15).min(limits.depth);
        let (stepover, facing_stepover) =
            ((STEPOVER * diameter).min(limits.width), (FACING_STEPOVER * diameter).min(limits.width));
        let kilowatts = DUTY * mill.kilowatts.min(mill.newton_metres * rpm * TAU / 60_000.0);
        let powered = |section: f64| kilowatts * 6e7 / material.cutting_force(chip) / section;
        let free = (rpm * teeth * chip).min(rpm * 0.2 * diameter.max(2.0));
        let whole = |feed: f64| feed.min(limits.feed).floor().max(1.0);
        let width = if tool.kind == MillKind::Face { facing_stepover } else { stepover };
        let slot_feed = whole((0.7 * free).min(powered(depth * diameter)));
        let plunge = match &tool.drill {
            Some(drill) => (rpm * drill.feed(material)).min(powered(PI * diameter * diameter / 4.0)),
            None if tool.kind.plunges() => rpm * (material.drill_feed * diameter / 2.0).min(0.1),
            None => 0.3 * free,
        };
        let adaptive = {
            // In diameters.
            let (deep, wide): (f64, f64) = match material.group {
                Group::Soft | Group::Plastic => (2.0, 0.2),
                Group::Steel => (2.0, 0.1),
                Group::Tough => (1.5, 0.07),
            };
            let depth = (depth * deep / slot_depth).min(tool.flute_length - 0.15).min(deep * diameter - 0.15);
            let stepover = (wide * diameter).min(limits.width);
            let thinning = (1.0 - (1.0 - 2.0 * stepover / diameter).powi(2)).sqrt().max(0.5);
            let feed = whole((free / thinning).min(rpm * 0.2 * diameter.max(2.0)).min(powered(depth * stepover)));
            Adaptive { depth, stepover, feed, return_feed: whole((3.0 * feed).min(rpm * 0.2 * diameter.max(2.0))) }
        };
        Self {
            adaptive,
            rpm,
            feed: whole(free.min(powered(depth * width))),
            slot_feed,
            finish_feed: whole(0.8 * free),
            ramp_feed: slot_feed,
            plunge_feed: whole(plunge.min(limits.plunge)),
            air_feed: whole(free.max((0.3 * rpm).min(2000.0))),
            depth,
            side_depth: (depth / 0.3).min(tool.flute_length - 0.15).min(2.0 * diameter - 0.02),
            stepover,
            facing_stepover,
            ramp: ramp_degrees.to_radians().tan(),
            wall_allowance: (0.06 * diameter).clamp(0.1, 0.2),
            floor_allowance: if diameter > 3.0 { 0.2 } else { 0.0 },
        }
    }
}
