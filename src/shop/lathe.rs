//! The lathe and its tool crib, as the settings give them. Angles are degrees.

use serde::Deserialize;

use super::{Drill, Numbers, positive, positives};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lathe {
    #[serde(deserialize_with = "positive")]
    pub(crate) max_diameter: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) max_length: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) spindle_bore: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) max_rpm: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) kilowatts: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) newton_metres: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) rapid: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) acceleration: f64,
    pub(crate) stations: usize,
    #[serde(deserialize_with = "positive")]
    pub(crate) tool_change_seconds: f64,
    pub(crate) tailstock: bool,
    pub(crate) chuck: Chuck,
    pub(crate) turning_tools: Vec<TurningTool>,
    pub(crate) boring_bars: Vec<BoringBar>,
    pub(crate) grooving_tools: Vec<GroovingTool>,
    pub(crate) threading_tools: Vec<ThreadingTool>,
    spot_drills: Vec<SpotDrill>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Chuck {
    #[serde(deserialize_with = "positive")]
    pub(crate) diameter: f64,
    /// Along the spindle.
    #[serde(deserialize_with = "positive")]
    pub(crate) jaw_height: f64,
    /// Across it.
    #[serde(deserialize_with = "positive")]
    pub(crate) jaw_length: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Hand {
    /// It cuts toward the chuck.
    #[default]
    Right,
    Left,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TurningTool {
    pub(crate) name: String,
    pub(crate) number: Option<u32>,
    pub(crate) hand: Hand,
    pub(crate) point_angle: f64,
    pub(crate) entering_angle: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) edge_length: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) nose_radius: f64,
    pub(crate) ramp_angle: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) max_depth: f64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BoringBar {
    pub(crate) name: String,
    pub(crate) number: Option<u32>,
    #[serde(deserialize_with = "positive")]
    pub(crate) diameter: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) tip_offset: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) least_bore: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) reach: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) nose_radius: f64,
    #[serde(default = "degrees::<80>")]
    pub(crate) point_angle: f64,
    #[serde(default = "degrees::<95>")]
    pub(crate) entering_angle: f64,
    #[serde(default)]
    pub(crate) ramp_angle: f64,
}

fn degrees<const N: u8>() -> f64 {
    f64::from(N)
}

/// Where a tool comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Side {
    Outside,
    Inside,
    Face,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GroovingTool {
    pub(crate) name: String,
    pub(crate) number: Option<u32>,
    pub(crate) side: Side,
    #[serde(deserialize_with = "positive")]
    pub(crate) width: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) corner_radius: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) max_depth: f64,
    /// A left-hand holder stands on the blade's other side.
    #[serde(default)]
    pub(crate) hand: Hand,
    #[serde(default)]
    pub(crate) parts_off: bool,
    /// What an inside one sits on.
    pub(crate) bar: Option<GroovingBar>,
    /// The least and greatest diameter of a face blade's outer side.
    pub(crate) diameters: Option<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GroovingBar {
    #[serde(deserialize_with = "positive")]
    pub(crate) diameter: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) least_bore: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) reach: f64,
}

/// A 60° insert for single-point threads.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ThreadingTool {
    pub(crate) name: String,
    pub(crate) number: Option<u32>,
    pub(crate) side: Side,
    /// The finest and the coarsest that it cuts.
    #[serde(deserialize_with = "positives")]
    pub(crate) pitches: [f64; 2],
    /// What an inside one sits on.
    pub(crate) bar: Option<GroovingBar>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct SpotDrill {
    name: String,
    number: Option<u32>,
    #[serde(deserialize_with = "positive")]
    diameter: f64,
    point_angle: f64,
}

impl Lathe {
    pub(crate) fn spot_drills(&self) -> impl Iterator<Item = Drill> + '_ {
        self.spot_drills.iter().map(|spot| {
            let (name, diameter, point_angle) = (spot.name.clone(), spot.diameter, spot.point_angle.clamp(30.0, 180.0));
            let (flute_length, reach) = (2.5 * diameter, 2.0 * diameter);
            let numbers = Numbers { mill: None, lathe: spot.number };
            Drill { name, diameter, point_angle, carbide: false, flute_length, reach, numbers }
        })
    }

    /// Refuses a tool that could not exist.
    pub(super) fn check(&self) -> Result<(), String> {
        let require = |holds: bool, name: &str, rule: &str| {
            if holds { Ok(()) } else { Err(format!("lathe tool \"{name}\": {rule}")) }
        };
        let angles = |name: &str, point: f64, entering: f64, ramp: f64| {
            let holds =
                point >= 20.0 && entering >= 45.0 && (0.0..180.0 - point - entering).contains(&ramp) && ramp < 85.0;
            require(
                holds,
                name,
                "point_angle (20 or more), entering_angle (45 or more) and ramp_angle must sum to under 180",
            )
        };
        if self.chuck.diameter <= self.spindle_bore {
            return Err("lathe.chuck.diameter must be more than lathe.spindle_bore".to_owned());
        }
        for tool in &self.turning_tools {
            angles(&tool.name, tool.point_angle, tool.entering_angle, tool.ramp_angle)?;
            let long_enough = tool.edge_length >= (2.0 * tool.max_depth).max(8.0 * tool.nose_radius);
            require(long_enough, &tool.name, "edge_length must be twice max_depth and 8 times nose_radius, or more")?;
        }
        for bar in &self.boring_bars {
            angles(&bar.name, bar.point_angle, bar.entering_angle, bar.ramp_angle)?;
            let fits = bar.tip_offset > bar.diameter / 2.0 && bar.least_bore > bar.tip_offset + bar.diameter / 2.0;
            require(fits, &bar.name, "its tip must stand out from the bar, and both must pass its least_bore")?;
        }
        for tool in &self.grooving_tools {
            require(2.0 * tool.corner_radius <= tool.width, &tool.name, "corner_radius is over half the width")?;
            let fits =
                tool.bar.map_or(tool.side != Side::Inside, |bar| bar.least_bore > bar.diameter + tool.max_depth + 0.3);
            require(fits, &tool.name, "an inside tool needs a `bar` that, with max_depth, passes its least_bore")?;
        }
        for tool in &self.threading_tools {
            let fits = tool.bar.map_or(tool.side == Side::Outside, |bar| {
                tool.side == Side::Inside && bar.least_bore > bar.diameter + tool.height()
            });
            require(
                fits,
                &tool.name,
                "it is outside, or inside on a `bar` that, with its point, passes its least_bore",
            )?;
        }
        Ok(())
    }
}
