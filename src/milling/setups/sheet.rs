//! Work that is cut out of a sheet: whether a part suits that, and the sheet's size, its clamps and its dowels.

use glam::{DAffine3, DMat3, DVec2, DVec3};

use super::blank::too_large;
use super::directions::{Views, facing};
use super::workholding::{CLAMPED_SHEET, Clamping, Workholding};
use crate::base::{Code, Diagnostic, FaceId, counted, plain};
use crate::geom::{Bounds, Surface, parallel};
use crate::job::{Blank, BlankShape, Fixture};
use crate::milling::operations::sequence::Roughing;
use crate::milling::regions::fixtures::Fixtures;
use crate::milling::regions::profile::{Profile, UNDERCUT};
use crate::milling::regions::scene::MillScene;
use crate::milling::survey::asked::{is_special, pins};
use crate::milling::survey::job::MillJob;
use crate::milling::survey::reach::Inclination;
use crate::milling::tools::cutter::{Cutter, Method};
use crate::milling::tools::cutting::Cutting;
use crate::shop::{Mill, MillFixture, MillKind};
use crate::stock::Remains;

/// A part that is this near a sheet's thickness is cut from it, and keeps both of its faces.
const SAME_THICKNESS: f64 = 0.04;
/// A thicker sheet must leave at least this much to face off.
const LEAST_FACING: f64 = 0.15;
/// Points this near the lowest lie on the spoilboard.
const ON_BED: f64 = 0.005;
/// A shop with a vice cuts a plate from sheet if that is of its own thickness, no thicker than this, and this many
/// times as wide. It also does so from a thicker sheet, if the plate is this many times as wide, and a vice would bow it.
const THICKEST_PLATE: f64 = 12.8;
const PLATE_WIDTH: f64 = 5.0;
const FLIMSY_WIDTH: f64 = 20.0;
/// Jaws can't hold a plate that is thinner than this by its edges.
pub(super) const THINNEST_IN_VICE: f64 = 2.5;
/// The outline is cut with a tool of at most this share of the part's width, or of its thickness, within these diameters.
const TOOL_SHARES: [f64; 2] = [0.25, 0.5];
const TOOLS: [f64; 2] = [6.4, 12.8];
/// That tool must fit this share of the outline.
const MOST_OF_OUTLINE: f64 = 0.6;
/// The sheet that is left round the cut, and between a tool's holder and a clamp.
const FRAME: f64 = 5.0;
const CLAMP_ROOM: f64 = 2.0;
const CLAMP_HEADROOM: f64 = 2.0;
/// Clamps are no farther apart than this.
const CLAMP_PITCH: f64 = 200.0;
/// Tape or a vacuum holds a part by itself if it has this area underneath. A smaller one also gets tabs.
const HELD_BY_BOND: f64 = 2500.0;
/// A dowel is an even number of millimetres across, and at least this many times the tool that cuts its hole.
const DOWEL_ROOM: f64 = 1.3;
/// A sheet is sawn to a multiple of this.
const SAWN_TO: f64 = 5.0;

pub(super) struct Sheet<'a> {
    /// The view from which the outline is cut.
    pub(super) top: usize,
    /// The clamping for that view. The other side's is its mirror image.
    clamping: Clamping,
    profile: Profile<'a>,
    /// The diameter of the dowels and their places, for a part that is cut from both sides.
    dowels: Option<(f64, [DVec2; 2])>,
    /// The faces that are the sheet's own.
    supplied: Vec<FaceId>,
}

/// The part lying on one of its broad sides.
struct Lying {
    view: usize,
    to_own: DAffine3,
    part: Bounds,
    underside: Vec<FaceId>,
    /// How many sides of the part must face the spindle, and whether the first is the sheet's other side.
    sides: usize,
    has_back: bool,
}

impl Lying {
    /// `None` if nothing flat is underneath.
    fn new(job: &MillJob<'_>, axes: DMat3, views: &Views<'_>, view: usize, asked: &[bool]) -> Option<Self> {
        let mut to_own = DAffine3::from_mat3(facing(axes, views.all[view].up).transpose());
        let size = job.mesh.bounds(job.solid, to_own).size();
        if size.y > size.x + ON_BED {
            to_own = DAffine3::from_mat3(DMat3::from_cols(DVec3::NEG_Y, DVec3::X, DVec3::Z)) * to_own;
        }
        let part = job.mesh.bounds(job.solid, to_own);
        let underside = flats_at(job, to_own, part.min.z);
        let is_cut = |(sample, &asked): (usize, &bool)| asked && !underside.contains(&job.samples.all[sample].face);
        let covered: Vec<bool> = asked.iter().enumerate().map(is_cut).collect();
        let has_back = views.gain(job, view ^ 1, &views.after(&[view], &covered)) > 0.0;
        let sides = views.cover(job, &[view, view ^ 1][..1 + usize::from(has_back)], &covered).len();
        (!underside.is_empty()).then_some(Self { view, to_own, part, underside, sides, has_back })
    }

    fn seat(&self, job: &MillJob<'_>) -> f64 {
        self.underside.iter().map(|face| job.samples.areas[face.index()]).sum()
    }
}

/// The flat faces that lie at a height.
fn flats_at(job: &MillJob<'_>, to_own: DAffine3, z: f64) -> Vec<FaceId> {
    let is_there = |&face: &FaceId| match &job.solid.face(face).surface {
        Surface::Plane(frame) => {
            parallel(to_own.transform_vector3(frame.z), DVec3::Z)
                && (to_own.transform_point3(frame.origin).z - z).abs() < ON_BED
        }
        _ => false,
    };
    job.solid.face_ids().filter(is_there).collect()
}

/// Whether more is asked of a face than a sheet's own surface gives.
fn must_be_cut(job: &MillJob<'_>, face: FaceId) -> bool {
    let demand = job.demands.of(face);
    demand.must_be_cut || demand.band.is_some() || demand.roughness.is_some() || is_special(job, face)
}

impl<'a> Sheet<'a> {
    /// `None` if the part is better cut from a block. It is an error if the shop can hold neither.
    pub(super) fn choose(
        job: &'a MillJob<'a>,
        axes: DMat3,
        views: &Views<'a>,
        asked: &[bool],
    ) -> Result<Option<Self>, Box<Diagnostic>> {
        let (mill, on_bed) = (job.mill, [MillFixture::Clamps, MillFixture::Tape, MillFixture::Vacuum]);
        let is_pinned = job.demands.stock.is_some() || pins(job).next().is_some() || mill.block.size.is_some();
        let Some(&fixture) = mill.fixtures.iter().find(|own| on_bed.contains(own)).filter(|_| !is_pinned) else {
            return Ok(None);
        };
        let has_jaws = mill.has_jaws();
        let refused = |why: &str, help: &str| match has_jaws {
            true => Ok(None),
            false => Err(Box::new(
                Diagnostic::error(Code::CannotHold, format!("the part can't be cut from sheet: {why}")).help(help),
            )),
        };
        if has_jaws && (job.is_plain || views.least_size > THICKEST_PLATE) {
            return Ok(None);
        }
        let lyings =
            [views.broad, views.broad ^ 1].into_iter().filter_map(|view| Lying::new(job, axes, views, view, asked));
        let Some(lying) = lyings.min_by_key(|own| (own.sides, -own.seat(job).round() as i64)) else {
            return refused("neither of its broad sides is flat", "give it a flat side, or add a vice to the shop");
        };
        let (size, tops) = (lying.part.size(), flats_at(job, lying.to_own, lying.part.max.z));
        let may_keep_top = !tops.iter().any(|&face| must_be_cut(job, face));
        let will_do =
            |&own: &f64| own >= size.z + LEAST_FACING || may_keep_top && (own - size.z).abs() <= SAME_THICKNESS;
        let Some(stock) = mill.sheet.thicknesses.iter().copied().filter(will_do).reduce(f64::min) else {
            return refused(
                "no sheet is thick enough",
                &format!("add sheet of {} mm to the shop's stock", plain(size.z.ceil())),
            );
        };
        let (is_own, is_flimsy) =
            (stock < size.z + LEAST_FACING, size.y > FLIMSY_WIDTH * size.z || size.z < THINNEST_IN_VICE);
        let is_plain_plate = is_own && !lying.has_back && size.y >= PLATE_WIDTH * size.z;
        let is_flat_work = lying.sides == 1 + usize::from(lying.has_back);
        if has_jaws && !(is_flat_work && (is_flimsy || is_plain_plate)) {
            return Ok(None);
        }
        if lying.underside.iter().any(|&face| must_be_cut(job, face)) {
            return refused(
                "its underside is to be cut, and would stay as supplied",
                "ask no finish or tolerance of it",
            );
        }
        let thickness = if is_own { size.z } else { stock };
        let Some(cutter) = profile_tool(job, views, &lying, thickness) else {
            return refused(
                "no end mill reaches through it",
                &format!("add one that reaches {} mm to the shop", plain(thickness + 1.0)),
            );
        };
        if size.x + cutter.diameter() > mill.travel[0] || size.y + cutter.diameter() > mill.travel[1] {
            let [long, wide, x, y] = [size.x, size.y, mill.travel[0], mill.travel[1]].map(plain);
            return Err(Box::new(too_large(format!(
                "the part, {long} x {wide}, is larger than the mill's travel, {x} x {y}"
            ))));
        }
        let supplied = [&lying.underside[..], if is_own { &tops } else { &[] }].concat();
        match Self::laid_out(job, &lying, (fixture, thickness), cutter, supplied) {
            Some(sheet) if has_jaws && !is_flimsy && sheet.profile.walls.iter().any(|&face| must_be_cut(job, face)) => {
                Ok(None)
            }
            Some(sheet) => Ok(Some(sheet)),
            None => refused(
                "its outline has no place for tabs",
                "give it upright edges at its underside, or add tape to the shop's fixtures",
            ),
        }
    }

    fn laid_out(
        job: &'a MillJob<'a>,
        lying: &Lying,
        (fixture, thickness): (MillFixture, f64),
        cutter: &'a Cutter,
        supplied: Vec<FaceId>,
    ) -> Option<Self> {
        let (clamp, part) = (job.mill.sheet.clamp, lying.part.size().truncate());
        let dowel = lying.has_back.then(|| (DOWEL_ROOM * cutter.diameter() / 2.0).ceil() * 2.0);
        let mut margin = cutter.diameter() + FRAME + dowel.map_or(0.0, |dowel| dowel + FRAME);
        if fixture == MillFixture::Clamps {
            // Any tool may have work at the part's edge, as deep as it reaches, with its holder below the clamps' tops.
            let low = |own: &Cutter| {
                let dipping = own
                    .sections()
                    .filter(|section| section.1 < thickness.min(own.reach()) + clamp.height + CLAMP_HEADROOM + 1.0);
                own.end.radius + dipping.map(|(end, _)| end.radius).fold(0.0, f64::max)
            };
            let small =
                job.cutters.iter().filter(|own| own.diameter() <= cutter.diameter() && own.tool.kind != MillKind::Face);
            margin = clamp.overlap + small.map(low).fold(margin - CLAMP_ROOM, f64::max) + CLAMP_ROOM;
        }
        let size = ((part + 2.0 * margin) / SAWN_TO).ceil() * SAWN_TO;
        let held = Bounds { min: DVec3::ZERO, max: size.extend(thickness) };
        let to_work = DAffine3::from_translation(((size - part) / 2.0).extend(0.0) - lying.part.min) * lying.to_own;
        let holding = match fixture {
            MillFixture::Tape => Workholding::Tape,
            MillFixture::Vacuum => Workholding::Vacuum,
            _ => Workholding::Clamps(clamps(job, held)),
        };
        let mut clamping = Clamping { headroom: CLAMP_HEADROOM, ..Clamping::new(holding, to_work, held, 0.0) };
        // The dowels lie on the line that the sheet is turned over about, and zero is on the front one.
        let front =
            DVec2::new(size.x / 2.0, (size.y - part.y) / 2.0 - cutter.diameter() - FRAME - dowel.unwrap_or(0.0) / 2.0);
        if dowel.is_some() {
            clamping = clamping.zeroed_at(front.extend(0.0));
        }
        let dowels = dowel.map(|dowel| (dowel, [DVec2::ZERO, DVec2::Y * (size.y - 2.0 * front.y)]));
        let scene =
            MillScene::new(job, &Remains::new(&blank_of(&clamping), None), clamping.to_work, Fixtures::new(&[], 0.0));
        let is_bonded = fixture != MillFixture::Clamps && lying.seat(job) >= HELD_BY_BOND;
        let profile = Profile::new(&scene, cutter, clamping.held, is_bonded)?;
        Some(Self { top: lying.view, clamping, profile, dowels, supplied })
    }

    pub(super) fn blank(&self) -> Blank {
        blank_of(&self.clamping)
    }

    /// The views to cut, in their order.
    pub(super) fn sides(&self) -> Vec<usize> {
        self.dowels.map(|_| self.top ^ 1).into_iter().chain([self.top]).collect()
    }

    /// The samples that are asked for, less those that tabs stay on.
    pub(super) fn beside_tabs(&self, job: &MillJob<'_>, mut asked: Vec<bool>) -> Vec<bool> {
        for (sample, asked) in job.samples.all.iter().zip(&mut asked) {
            let point = self.clamping.to_work.transform_point3(sample.point);
            *asked &= !self.profile.tabs.iter().any(|tab| tab.contains(point));
        }
        asked
    }

    /// From the top's work coordinates to those of the other side.
    fn turned_over(&self) -> DAffine3 {
        DAffine3::from_mat3_translation(
            DMat3::from_diagonal(DVec3::new(-1.0, 1.0, -1.0)),
            DVec3::Z * self.clamping.held.max.z,
        )
    }

    /// The clamps stand alike on either side of the dowels, so they serve both sides.
    pub(super) fn clamping(&self, view: usize) -> Clamping {
        let turn = if view == self.top { DAffine3::IDENTITY } else { self.turned_over() };
        Clamping { to_work: turn * self.clamping.to_work, ..self.clamping.clone() }
    }

    pub(super) fn tabs(&self, view: usize) -> Vec<Bounds> {
        if view == self.top { self.profile.tabs.clone() } else { Vec::new() }
    }

    /// Keeps the tools of a side out of the waste and the tabs, and says what that side does besides the part's faces.
    pub(super) fn roughing(&self, view: usize, scene: &mut MillScene<'_>) -> Roughing<'_> {
        let (is_top, top) = (view == self.top, self.clamping.held.max.z);
        scene.keep(self.profile.kept(if is_top { DAffine3::IDENTITY } else { self.turned_over() }, top));
        match self.dowels.filter(|_| !is_top) {
            Some((diameter, places)) => Roughing::SheetBack { cutter: self.profile.cutter, diameter, places },
            None => Roughing::Sheet(&self.profile),
        }
    }

    /// For the setup that has this many before it.
    pub(super) fn instructions(&self, earlier: usize) -> Vec<String> {
        let held = self.clamping.held;
        let zero = match self.dowels {
            None => "X0 Y0 at the front left corner of the sheet. Z0 on the spoilboard.".to_owned(),
            Some(_) if earlier == 0 => format!(
                "X0 Y0 is {} mm from the left edge of the sheet, and {} mm from its front. Z0 on the spoilboard.",
                plain(-held.min.x),
                plain(-held.min.y)
            ),
            Some((diameter, _)) => format!(
                "Locate it on two dowels of {} mm, in the holes that the last setup cut. Keep the same zero.",
                plain(diameter)
            ),
        };
        let is_last = earlier + 1 == self.sides().len();
        let tabs = (is_last && !self.profile.tabs.is_empty()).then(|| cutting_tabs(self.profile.tabs.len()));
        [zero].into_iter().chain(tabs).collect()
    }

    pub(super) fn remarks(&self) -> Vec<Diagnostic> {
        let message =
            format!("these faces are those of the {} mm sheet, and are not cut", plain(self.clamping.held.max.z));
        let remark = Diagnostic::info(Code::AsSupplied, message).on(self.supplied.iter().copied());
        vec![
            remark.help("to have them cut, give them a finish").setting("or set `as_supplied = false` in the job file"),
        ]
    }
}

fn blank_of(clamping: &Clamping) -> Blank {
    let to_part = clamping.to_work.inverse() * DAffine3::from_translation(clamping.held.min);
    Blank { shape: BlankShape::Sheet { size: clamping.held.size() }, to_part }
}

/// The end mill that cuts the outline soonest, with the time of another for the corners that it doesn't fit.
fn profile_tool<'a>(job: &'a MillJob<'a>, views: &Views<'_>, lying: &Lying, thickness: f64) -> Option<&'a Cutter> {
    let view = &views.all[lying.view];
    let wanted = (TOOL_SHARES[0] * lying.part.size().y).max(TOOL_SHARES[1] * thickness).clamp(TOOLS[0], TOOLS[1]);
    let mut tools: Vec<&Cutter> = job
        .of_kind(MillKind::Flat)
        .filter(|own| !own.stands_in && own.reach() >= thickness + UNDERCUT + 0.05)
        .collect();
    tools.dedup_by_key(|own| own.diameter());
    tools.drain(..tools.iter().take_while(|own| own.diameter() > wanted).count().min(tools.len().saturating_sub(1)));
    let edges = lying.underside.iter().flat_map(|&face| job.solid.face(face).coedges());
    let mut walls: Vec<FaceId> = edges.flat_map(|own| job.solid.edge(own.edge).faces).collect();
    walls.retain(|face| {
        view.orientation().inclinations[face.index()] == Inclination::Wall && job.hole_of[face.index()].is_none()
    });
    walls.sort_unstable();
    walls.dedup();
    let samples =
        walls.iter().flat_map(|&face| job.samples.of(face)).filter(|&sample| !job.samples.all[sample].in_corner);
    let touches = samples.filter_map(|sample| Some((job.samples.all[sample].area, view.touch(sample).ok()?)));
    let touches: Vec<_> = touches.filter(|own| own.1.method == Method::Flat).collect();
    let fits = |cutter: &Cutter, share: f64| {
        let missed = touches.iter().filter(|own| own.1.diameter < cutter.diameter()).map(|own| own.0).sum::<f64>();
        missed <= (1.0 - share) * touches.iter().map(|own| own.0).sum::<f64>()
    };
    let length = touches.iter().map(|own| own.0).sum::<f64>() / thickness;
    let minutes = |cutter: &Cutter| {
        let cutting = Cutting::held(&cutter.tool, job.material, job.mill, CLAMPED_SHEET, None);
        let (laps, passes) = ((thickness / cutting.slot_depth).ceil(), (thickness / cutting.side_depth).ceil());
        let corners = if fits(cutter, 1.0) { 0.0 } else { 2.0 * job.mill.change_minutes() };
        length * (laps / cutting.slot_feed + passes / cutting.finish_feed) + corners
    };
    let fitting = tools.iter().filter(|own| fits(own, MOST_OF_OUTLINE));
    fitting.min_by(|a, b| minutes(a).total_cmp(&minutes(b))).or(tools.last()).copied()
}

pub(super) fn cutting_tabs(count: usize) -> String {
    format!("At the end, cut through {} and file them flush.", counted(count, "tab"))
}

/// Along an edge of this length.
pub(super) fn gaps_between_clamps(mill: &Mill, length: f64) -> u32 {
    ((length - mill.sheet.clamp.width) / CLAMP_PITCH).ceil().max(1.0) as u32
}

/// Along the front and the rear of the sheet, and along its ends if those are long.
fn clamps(job: &MillJob<'_>, sheet: Bounds) -> Vec<Fixture> {
    let (clamp, size, mut clamps) = (job.mill.sheet.clamp, sheet.size(), Vec::new());
    for (along, across) in [(0, 1), (1, 0)] {
        let gaps = gaps_between_clamps(job.mill, size[along]);
        // The front and the rear have the corners. They have none in the middle, where a dowel may be.
        let gaps = if along == 0 { gaps | 1 } else { gaps };
        for step in if along == 0 { 0..gaps + 1 } else { 1..gaps } {
            let start = (size[along] - clamp.width) * f64::from(step) / f64::from(gaps);
            for inner in [clamp.overlap - clamp.length, size[across] - clamp.overlap] {
                let min = DVec3::AXES[along] * start + DVec3::AXES[across] * inner + DVec3::Z * size.z;
                let max = min
                    + DVec3::AXES[along] * clamp.width
                    + DVec3::AXES[across] * clamp.length
                    + DVec3::Z * clamp.height;
                clamps.push(Fixture::Box { min, max });
            }
        }
    }
    clamps
}
