//! Speeds, feeds and depths of cut that suit the material, the tool and the machine.

use super::bench::Bench;
use super::cutter::Profiler;
use crate::job::Spindle;

/// The share of the spindle's power and torque that a cut may use.
const LOAD: f64 = 0.8;
/// Blades cut at this share of the turning speed.
pub(super) const BLADE_SPEED: f64 = 0.6;
/// Heavy or barely gripped work is not spun faster than this, nor is a part that is about to drop.
const CAUTIOUS_RPM: f64 = 2000.0;
pub(super) const PARTING_RPM: f64 = 1500.0;

fn to_step(value: f64, step: f64) -> f64 {
    (value / step + 1e-9).floor().max(1.0) * step
}

impl Bench<'_> {
    /// How far the work stands out, against three times its grip, which is as far as is usual.
    pub(super) fn leverage(&self) -> f64 {
        if self.chucking.centre.is_some() {
            0.0
        } else {
            (self.scope.front - self.chucking.jaws) / (3.0 * self.chucking.grip)
        }
    }

    pub(super) fn max_rpm(&self) -> f64 {
        let cautious = self.job.profile.radius > 35.0
            || self.leverage() > 2.0
            || self.chucking.grip < 5.0
            || self.chucking.centre.is_some();
        self.job.lathe.max_rpm.min(if cautious { CAUTIOUS_RPM } else { f64::INFINITY })
    }

    /// Constant surface speed, at a share of the material's turning speed.
    pub(super) fn spindle(&self, share: f64) -> Spindle {
        Spindle::Surface {
            metres_per_minute: (self.job.material.turn_speed * share).round().max(1.0),
            max_rpm: self.max_rpm(),
        }
    }

    /// Millimetres a turn. More than half the nose's radius leaves a thread.
    pub(super) fn turning_feed(&self, tool: Profiler, finishing: bool) -> f64 {
        to_step(self.job.material.turn_feed[usize::from(finishing)].min(tool.insert.nose / 2.0), 0.005)
    }

    pub(super) fn blade_feed(&self, width: f64) -> f64 {
        to_step((0.035 * width).min(self.job.material.turn_feed[1].max(0.05)), 0.005)
    }

    /// The deepest roughing cut at this radius that the insert, the spindle and the work itself all bear.
    pub(super) fn roughing_depth(&self, tool: Profiler, radius: f64) -> f64 {
        let (material, lathe, feed) = (self.job.material, self.job.lathe, self.turning_feed(tool, false));
        let newtons_per_mm = material.cutting_force(feed) * feed;
        let by_power = LOAD * lathe.kilowatts * 60_000.0 / material.turn_speed;
        let by_torque = LOAD * lathe.newton_metres * 1000.0 / radius.max(1.0);
        let by_grip = 250.0 * self.chucking.grip / self.leverage().max(1.0);
        (by_power.min(by_torque).min(by_grip) / newtons_per_mm).min(0.25 * radius).max(0.2).min(tool.max_depth)
    }
}
