//! The mill, its vice and its stock, as the settings give them.

use std::f64::consts::TAU;

use schemars::JsonSchema;
use serde::Deserialize;

use super::layers::Mistake;
use super::mill_holding::{ColletBlock, JawStep, MillFixture, Sheet};
use super::mill_tools::{BoringHead, Holder, Listed};
use super::schema::length;
use super::{Drill, Material, MillKind, MillTool, Reamer, Tap, maybe_positive, positive, positives};
use crate::standard::rpm_in_step;

/// The share of the spindle's power and torque that a cut may use.
const DUTY: f64 = 0.8;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Mill {
    /// Along X, Y and Z.
    #[serde(deserialize_with = "positives")]
    #[schemars(transform = length)]
    pub(crate) travel: [f64; 3],
    #[serde(deserialize_with = "positive")]
    pub(crate) min_rpm: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) max_rpm: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) kilowatts: f64,
    /// The spindle's most torque.
    #[serde(deserialize_with = "positive")]
    pub(crate) newton_metres: f64,
    /// The distance that a rapid goes in a minute.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) rapid: f64,
    /// The distance that it can cut in a minute, if that is less.
    #[serde(default, deserialize_with = "maybe_positive")]
    #[schemars(transform = length)]
    max_feed: Option<f64>,
    /// The sideways force that its frame takes without flexing, in newtons. A router's is some tens.
    #[serde(default, deserialize_with = "maybe_positive")]
    pub(crate) newtons: Option<f64>,
    /// In a second, each second.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) acceleration: f64,
    /// How many tools a setup may load.
    pub(crate) stations: usize,
    #[serde(deserialize_with = "positive")]
    pub(crate) tool_change_seconds: f64,
    /// Whether it has flood coolant. Without, surface speeds are lower and no program turns it on.
    pub(crate) coolant: bool,
    /// What the shop owns to hold work with. Of clamps, tape and a vacuum, the first is used.
    pub(crate) fixtures: Vec<MillFixture>,
    pub(crate) vice: Vice,
    /// How many such vices stand in a row along X, for batches: from 1 to 6.
    #[schemars(range(min = 1, max = 6))]
    pub(crate) vices: usize,
    /// From the centre of one of them to the next.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) vice_pitch: f64,
    /// For the fixture "step-jaws".
    pub(crate) jaw_step: JawStep,
    /// For the fixture "collet-block".
    pub(crate) collet_block: ColletBlock,
    pub(crate) block: Block,
    pub(crate) sheet: Sheet,
    /// A fourth axis or a trunnion, if it has one.
    pub(crate) rotary: Option<super::RotaryTable>,
    /// A tool with no `holder` of its own goes in the first that takes its shank.
    holders: Vec<Holder>,
    /// Of the spindle, above the holder.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    nose_diameter: f64,
    /// The crib. With it, no built-in tool is used.
    pub(super) tools: Vec<Listed>,
    pub(super) boring_heads: Vec<BoringHead>,
}

/// The sizes of one jaw, and how far they open.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Vice {
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) width: f64,
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) height: f64,
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) thickness: f64,
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) opening: f64,
    /// The force that it clamps with.
    #[serde(deserialize_with = "positive")]
    pub(crate) kilonewtons: f64,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Block {
    /// Of the plate that blocks are sawn from.
    #[serde(deserialize_with = "positives")]
    #[schemars(transform = length)]
    pub(crate) thicknesses: Vec<f64>,
    /// Of flat bar, which is used where one suits, and sawn only to length.
    #[serde(deserialize_with = "positives")]
    #[schemars(transform = length)]
    pub(crate) widths: Vec<f64>,
    /// What is cut off each side.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) side_allowance: f64,
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) top_allowance: f64,
    /// The user's own block, in any order.
    #[schemars(transform = length)]
    pub(crate) size: Option<[f64; 3]>,
}

impl Mill {
    pub(crate) fn has(&self, fixture: MillFixture) -> bool {
        self.fixtures.contains(&fixture)
    }

    /// Every tool but the drills, taps and reamers, which the lathe shares.
    pub(crate) fn crib(&self) -> impl Iterator<Item = MillTool> + '_ {
        self.tools.iter().filter(|row| !row.kind.is_shared()).map(|row| row.held(&self.holders, self.nose_diameter))
    }

    /// Its T-slot, keyseat and dovetail cutters, and its saws.
    pub(crate) fn undercutters(&self) -> impl Iterator<Item = MillTool> + '_ {
        self.tools.iter().filter(|row| row.kind.undercuts()).map(|row| row.held(&self.holders, self.nose_diameter))
    }

    /// The diameter and the reach of each flat or bull-nose end mill.
    pub(crate) fn end_mills(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        let rows = self.tools.iter().filter(|row| matches!(row.kind, MillKind::Flat | MillKind::BullNose));
        rows.map(|row| (row.diameter, row.reach.unwrap_or(row.flute_length)))
    }

    /// As the user has listed it, or else in the usual shape.
    fn row_for(&self, drill: &Drill, kind: MillKind) -> Listed {
        let is_own = |row: &&Listed| row.kind == kind && row.number == drill.numbers.mill && row.name() == drill.name;
        let sized =
            |row: &Listed| Listed { diameter: drill.diameter, point_angle: Some(drill.point_angle), ..row.clone() };
        self.tools.iter().find(is_own).map_or_else(|| Listed::of_drill(drill, kind), sized)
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
        let mut listed = self.row_for(&drill, MillKind::Reamer);
        listed.tip = Some(drill.diameter - 2.0 * reamer.lead());
        MillTool { drill: Some(drill), reamer: Some(reamer.clone()), ..listed.held(&self.holders, self.nose_diameter) }
    }

    /// The fastest that it feeds.
    pub(crate) fn most_feed(&self) -> f64 {
        self.max_feed.map_or(self.rapid, |feed| feed.min(self.rapid))
    }

    /// The time from one tool's last cut to the next one's first.
    pub(crate) fn change_minutes(&self) -> f64 {
        self.tool_change_seconds / 60.0 + self.travel[2] / self.rapid
    }

    /// What a cut may take from the spindle at this speed.
    pub(crate) fn working_kilowatts(&self, rpm: f64) -> f64 {
        DUTY * self.kilowatts.min(self.newton_metres * rpm * TAU / 60_000.0)
    }

    pub(crate) fn tapping_rpm(&self, tap: &Tap, material: &Material) -> f64 {
        let powered = DUTY * self.kilowatts * 60_000.0 / TAU / tap.torque(material);
        tap.rpm(material, self.max_rpm.min(powered).min(rpm_in_step(self.rapid, tap.pitch)))
    }

    /// Whether the spindle is slow enough and strong enough.
    pub(crate) fn can_tap(&self, tap: &Tap, material: &Material) -> bool {
        let (rpm, torque) = (self.tapping_rpm(tap, material), tap.torque(material));
        let turning = rpm.max(self.min_rpm);
        turning <= 2.0 * rpm
            && self.min_rpm <= rpm_in_step(self.rapid, tap.pitch)
            && torque * turning * TAU / 60_000.0 <= self.working_kilowatts(turning)
    }

    fn holding_as(&self, drill: Drill, kind: MillKind) -> MillTool {
        let tool = self.row_for(&drill, kind).held(&self.holders, self.nose_diameter);
        MillTool { drill: Some(drill), ..tool }
    }

    /// Whether its vice can grip a sawn block.
    pub(crate) fn has_jaws(&self) -> bool {
        self.has(MillFixture::Vice) || self.has(MillFixture::StepJaws)
    }

    /// Each boring head that can be set to this size.
    pub(crate) fn boring(&self, diameter: f64) -> impl Iterator<Item = MillTool> + '_ {
        let heads = self.boring_heads.iter().filter_map(move |head| head.set_to(diameter));
        heads.map(|head| head.held(&self.holders, self.nose_diameter))
    }

    /// Refuses a machine or a tool that could not exist.
    pub(super) fn check(&self) -> Result<(), Mistake> {
        let is_block = self.block.size.iter().flatten().all(|size| (0.5..=1e4).contains(size));
        let collet = self.collet_block;
        let rules = [
            (self.min_rpm <= self.max_rpm, "mill.max_rpm", "must be min_rpm or more"),
            (self.stations > 0, "mill.stations", "must be 1 or more"),
            ((1..=6).contains(&self.vices), "mill.vices", "must be from 1 to 6, for G54 to G59"),
            (!self.holders.is_empty(), "mill.holders", "is empty"),
            (self.vice.thickness >= 3.0, "mill.vice.thickness", "must be 3 mm or more"),
            (self.vice.height >= 10.0, "mill.vice.height", "must be 10 mm or more"),
            ((1.0..=9.0).contains(&self.jaw_step.depth), "mill.jaw_step.depth", "must be from 1 to 9 mm"),
            (collet.capacity + 6.0 <= collet.across, "mill.collet_block.capacity", "must be 6 mm less than `across`"),
            (
                collet.length >= self.vice.height || !self.has(MillFixture::ColletBlock),
                "mill.collet_block.length",
                "must be the height of the vice's jaws or more",
            ),
            (
                collet.length < self.travel[2] || !self.has(MillFixture::ColletBlock),
                "mill.collet_block.length",
                "must be less than the travel along Z",
            ),
            (
                collet.across <= self.vice.opening || !self.has(MillFixture::ColletBlock),
                "mill.collet_block.across",
                "must be no more than the vice opens",
            ),
            (!self.fixtures.is_empty(), "mill.fixtures", "is empty"),
            (self.sheet.cut_depth <= 3.0, "mill.sheet.cut_depth", "must be 3 mm or less"),
            (self.sheet.clamp.height >= 3.0, "mill.sheet.clamp.height", "must be 3 mm or more"),
            (
                self.sheet.clamp.overlap <= self.sheet.clamp.length,
                "mill.sheet.clamp.overlap",
                "must be its length or less",
            ),
            (self.sheet.tab_width.is_none_or(|width| width <= 10.0), "mill.sheet.tab_width", "must be 10 mm or less"),
            (is_block, "mill.block.size", "must be from 0.5 to 10,000 mm"),
        ];
        if let Some((_, key, rule)) = rules.into_iter().find(|rule| !rule.0) {
            return Err(Mistake::new(key, format!("{key} {rule}")));
        }
        self.rotary.as_ref().map(super::RotaryTable::check).transpose()?;
        let fault = |(place, row): (usize, &Listed)| {
            let message = format!("mill tool \"{}\": {}", row.name(), row.fault()?);
            Some(Mistake::new(format!("mill.tools.{place}"), message))
        };
        self.tools.iter().enumerate().find_map(fault).map_or(Ok(()), Err)
    }
}
