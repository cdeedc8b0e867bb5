//! Surface speed, which cutting data give, and spindle speed, which a control takes.

/// The revolutions a minute at which a circle of this diameter, in millimetres, has this surface speed.
pub(crate) fn rpm_at(metres_per_minute: f64, diameter: f64) -> f64 {
    1000.0 * metres_per_minute / (std::f64::consts::PI * diameter)
}

/// The most revolutions a minute at which a slide, whose top speed is `rapid` mm/min, keeps in step with this pitch.
pub(crate) fn rpm_in_step(rapid: f64, pitch: f64) -> f64 {
    /// The rest is for catching up.
    const SHARE: f64 = 0.8;
    SHARE * rapid / pitch
}
