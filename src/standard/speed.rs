//! Surface speed, which cutting data give, and spindle speed, which a control takes.

/// The revolutions a minute at which a circle of this diameter, in millimetres, has this surface speed.
pub(crate) fn rpm_at(metres_per_minute: f64, diameter: f64) -> f64 {
    1000.0 * metres_per_minute / (std::f64::consts::PI * diameter)
}
