//! What a control remembers from one line to the next.

use glam::DVec3;

use super::code::Code;
use crate::job::{Feed, Spindle};
use crate::standard::INCH;

pub(crate) const METRES_PER_FOOT: f64 = 0.3048;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    /// The programmed point, in millimetres from the part's zero. On a lathe `x` is a radius.
    pub(crate) position: DVec3,
    pub(crate) motion: Option<Code>,
    pub(crate) plane: Code,
    pub(crate) inch: bool,
    pub(crate) diameter: bool,
    pub(crate) incremental: bool,
    pub(crate) absolute_centres: bool,
    pub(crate) return_to_r: bool,
    pub(crate) feed_mode: Code,
    /// In millimetres; zero until it is given.
    pub(crate) feed: f64,
    /// In rpm, or in m/min under `surface_speed`.
    pub(crate) speed: f64,
    pub(crate) surface_speed: bool,
    pub(crate) speed_cap: f64,
    pub(crate) rotation: Code,
    pub(crate) coolant: bool,
    pub(crate) tool: u32,
    pub(crate) selected: u32,
    /// The tool whose length offset is in force.
    pub(crate) offset: u32,
    /// G54 is 0.
    pub(crate) work_offset: usize,
    /// How far the cutter is kept to the left of the path, when compensation is on.
    pub(crate) compensation: Option<f64>,
}

impl State {
    pub(super) fn at_power_on(home: DVec3, plane: Code, diameter: bool) -> Self {
        Self {
            position: home,
            motion: None,
            plane,
            inch: false,
            diameter,
            incremental: false,
            absolute_centres: false,
            return_to_r: false,
            feed_mode: Code::FeedPerMinute,
            feed: 0.0,
            speed: 0.0,
            surface_speed: false,
            speed_cap: f64::INFINITY,
            rotation: Code::SpindleStop,
            coolant: false,
            tool: 0,
            selected: 0,
            offset: 0,
            work_offset: 0,
            compensation: None,
        }
    }

    /// Millimetres to the program's unit.
    pub(crate) fn unit(&self) -> f64 {
        if self.inch { INCH } else { 1.0 }
    }

    pub(crate) fn spindle_on(&self) -> bool {
        self.rotation != Code::SpindleStop && self.speed > 0.0
    }

    pub(crate) fn spindle(&self) -> Spindle {
        if self.surface_speed {
            Spindle::Surface { metres_per_minute: self.speed, max_rpm: self.speed_cap }
        } else {
            Spindle::Rpm(self.speed)
        }
    }

    /// Takes back the saved modes. The tool, its place and its kind of motion stay.
    pub(super) fn restore_modes(&mut self, saved: &Self) {
        let Self { position, motion, tool, selected, .. } = *self;
        *self = Self { position, motion, tool, selected, ..*saved };
    }

    /// The feed of a move of this length.
    pub(super) fn feed_over(&self, length: f64) -> Feed {
        match self.feed_mode {
            Code::FeedPerRev => Feed::MmPerRev(self.feed),
            Code::InverseTime => Feed::MmPerMinute(self.feed / self.unit() * length),
            _ => Feed::MmPerMinute(self.feed),
        }
    }

    pub(super) fn up(&self) -> DVec3 {
        DVec3::AXES[self.axes()[2]]
    }

    /// The plane's first and second axes, and its normal, as a right-handed set.
    pub(super) fn axes(&self) -> [usize; 3] {
        match self.plane {
            Code::PlaneZx => [2, 0, 1],
            Code::PlaneYz => [1, 2, 0],
            _ => [0, 1, 2],
        }
    }
}
