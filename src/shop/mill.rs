//! The mill, its vice and its stock, as the settings give them.

use serde::Deserialize;

use super::mill_tools::{BoringHead, Holder, Listed};
use super::{Drill, MillKind, MillTool, positive, positives};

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
    boring_heads: Vec<BoringHead>,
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

    /// The same for the outline of a tap or a reamer.
    pub(crate) fn holding_as(&self, drill: Drill, kind: MillKind) -> MillTool {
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
