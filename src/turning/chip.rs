//! The force and the power that a cut takes, by Kienzle's formula.

use std::f64::consts::TAU;

use crate::job::Spindle;
use crate::shop::Material;
use crate::standard::rpm_at;

/// The share of the spindle's power and torque that a cut may use.
pub(super) const LOAD: f64 = 0.8;

/// The heaviest cut of an operation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chip {
    /// Along the edge, or along all the edges of a drill together.
    pub(super) width: f64,
    pub(super) thickness: f64,
    /// Where its force acts.
    pub(super) radius: f64,
}

impl Chip {
    /// Two lips, each of which takes half of the feed.
    pub(super) fn drilled(diameter: f64, feed: f64) -> Self {
        Self { width: diameter, thickness: feed / 2.0, radius: diameter / 4.0 }
    }

    pub(super) fn newtons(self, material: &Material) -> f64 {
        material.cutting_force(self.thickness) * self.thickness * self.width
    }

    pub(super) fn kilowatts(self, material: &Material, spindle: Spindle) -> f64 {
        let at = |rpm: f64| TAU * self.radius * rpm / 1000.0;
        let speed = match spindle {
            Spindle::Rpm(rpm) => at(rpm),
            Spindle::Surface { metres_per_minute, max_rpm } => metres_per_minute.min(at(max_rpm)),
        };
        self.newtons(material) * speed / 60_000.0
    }

    /// The speed, slowed until a spindle of this power can drive the chip.
    pub(super) fn slowed(self, spindle: Spindle, material: &Material, kilowatts: f64) -> Spindle {
        if self.kilowatts(material, spindle) <= LOAD * kilowatts {
            return spindle;
        }
        let speed = LOAD * kilowatts * 60_000.0 / self.newtons(material);
        match spindle {
            Spindle::Rpm(_) => Spindle::Rpm(to_step(rpm_at(speed, 2.0 * self.radius), 1.0)),
            Spindle::Surface { max_rpm, .. } => Spindle::Surface { metres_per_minute: to_step(speed, 1.0), max_rpm },
        }
    }
}

/// Rounded down to a whole number of steps, and at least one.
pub(super) fn to_step(value: f64, step: f64) -> f64 {
    (value / step + 1e-9).floor().max(1.0) * step
}
