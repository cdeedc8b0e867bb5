//! The mill, its vice and its stock, as the settings give them.

use std::f64::consts::TAU;

use serde::Deserialize;

use super::mill_tools::{BoringHead, Holder, Listed};
use super::{Drill, Material, MillKind, MillTool, Reamer, Tap, positive, positives};

/// The share of the spindle's power and torque that a cut may use.
const DUTY: f64 = 0.8;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Mill {
    #[serde(deserialize_with = "positives")]
    pub(crate) travel: [f64; 3],
    #[serde(deserialize_with = "positive")]
    pub(crate) min_rpm: f64,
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
    pub(crate) vice: Vice,
    pub(crate) block: Block,
    holders: Vec<Holder>,
    #[serde(deserialize_with = "positive")]
    nose_diameter: f64,
    tools: Vec<Listed>,
    pub(super) boring_heads: Vec<BoringHead>,
}

/// The sizes of one jaw, and how far they open.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Vice {
    #[serde(deserialize_with = "positive")]
    pub(crate) width: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) height: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) thickness: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) opening: f64,
    /// The force that it clamps with.
    #[serde(deserialize_with = "positive")]
    pub(crate) kilonewtons: f64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Block {
    #[serde(deserialize_with = "positives")]
    pub(crate) thicknesses: Vec<f64>,
    #[serde(deserialize_with = "positive")]
    pub(crate) side_allowance: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) top_allowance: f64,
    /// The user's own block, in any order.
    pub(crate) size: Option<[f64; 3]>,
}

impl Mill {
    /// Every tool but the drills, which the lathe shares.
    pub(crate) fn crib(&self) -> impl Iterator<Item = MillTool> + '_ {
        self.tools.iter().map(|listed| listed.held(&self.holders, self.nose_diameter))
    }

    pub(crate) fn holding(&self, drill: Drill) -> MillTool {
        self.holding_as(drill, MillKind::Drill)
    }

    pub(crate) fn holding_tap(&self, tap: &Tap) -> MillTool {
        MillTool { tap: Some(tap.clone()), ..self.holding_as(tap.as_drill(), MillKind::Tap) }
    }

    /// At the size that it cuts, with its lead at 45°.
    pub(crate) fn holding_reamer(&self, reamer: &Reamer) -> MillTool {
        let drill = Drill { diameter: reamer.size(), point_angle: 90.0, ..reamer.as_drill() };
        let mut listed = Listed::of_drill(&drill, MillKind::Reamer);
        listed.tip = Some(drill.diameter - 2.0 * reamer.lead());
        MillTool { drill: Some(drill), reamer: Some(reamer.clone()), ..listed.held(&self.holders, self.nose_diameter) }
    }

    /// What a cut may take from the spindle at this speed.
    pub(crate) fn working_kilowatts(&self, rpm: f64) -> f64 {
        DUTY * self.kilowatts.min(self.newton_metres * rpm * TAU / 60_000.0)
    }

    pub(crate) fn tapping_rpm(&self, tap: &Tap, material: &Material) -> f64 {
        let powered = DUTY * self.kilowatts * 60_000.0 / TAU / tap.torque(material);
        tap.rpm(material, self.max_rpm.min(powered))
    }

    /// Whether the spindle is slow enough and strong enough.
    pub(crate) fn can_tap(&self, tap: &Tap, material: &Material) -> bool {
        let (rpm, torque) = (self.tapping_rpm(tap, material), tap.torque(material));
        let turning = rpm.max(self.min_rpm);
        turning <= 2.0 * rpm && torque * turning * TAU / 60_000.0 <= self.working_kilowatts(turning)
    }

    fn holding_as(&self, drill: Drill, kind: MillKind) -> MillTool {
        let tool = Listed::of_drill(&drill, kind).held(&self.holders, self.nose_diameter);
        MillTool { drill: Some(drill), ..tool }
    }

    /// Each boring head that can be set to this size.
    pub(crate) fn boring(&self, diameter: f64) -> impl Iterator<Item = MillTool> + '_ {
        let heads = self.boring_heads.iter().filter_map(move |head| head.set_to(diameter));
        heads.map(|head| head.held(&self.holders, self.nose_diameter))
    }

    /// Refuses a machine or a tool that could not exist.
    pub(super) fn check(&self) -> Result<(), String> {
        let rules = [
            (self.min_rpm <= self.max_rpm, "mill.min_rpm is over max_rpm"),
            (self.stations > 0, "mill.stations must be 1 or more"),
            (!self.holders.is_empty(), "mill.holders is empty"),
            (self.vice.thickness >= 3.0 && self.vice.height >= 10.0, "mill.vice must be 3 thick and 10 high, or more"),
            (
                self.block.size.iter().flatten().all(|size| (0.5..=1e4).contains(size)),
                "mill.block.size must be from 0.5 to 10,000",
            ),
        ];
        match rules.iter().find(|rule| !rule.0) {
            Some((_, broken)) => Err((*broken).to_owned()),
            None => self.tools.iter().try_for_each(Listed::check),
        }
    }
}
