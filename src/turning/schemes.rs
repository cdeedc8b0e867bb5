//! The ways to make a part: from bar in one setup, from a billet in two, or between chuck and tailstock.

use glam::DVec2;

use super::bench::{Bench, Scope};
use super::chucking::{Chucking, JAW_GAP, MOST_OVERHANG};
use super::cutter::{Cutter, FAR};
use super::scene::Scene;
use super::skyline::Skyline;
use super::view::View;
use super::{Job, drilling, facing, parting, sequence};
use crate::base::Cancelled;
use crate::geom::Region;

/// How far outside tools run past the last face that a setup finishes.
const RUN_OUT: f64 = 2.0;
/// A bar is chosen to stand out no more than this many diameters, if a size near the part's allows that.
const STIFF: f64 = 4.0;
/// What parting off leaves on an end that the next setup faces.
const LEFT_TO_FACE: f64 = 0.5;
/// The length of scrap in front of the part that takes the centre hole.
const STUB: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scheme {
    /// All from one end, then parted off.
    Parted,
    /// Each end in its own setup. With `leaves_back`, the first leaves all that is easier from the other end.
    TurnedRound { leaves_back: bool },
    /// Centre-drilled, turned between chuck and tailstock, and then each end finished.
    Supported,
}

/// A bar, in the profile's coordinates, and the setups that cut it.
pub(super) struct Attempt<'a> {
    pub(super) blank: Region,
    /// Each with the z of the stock's front at its start.
    pub(super) benches: Vec<(Bench<'a>, f64)>,
}

impl<'a> Attempt<'a> {
    fn on_bar(job: &'a Job<'a>, chucking: Chucking, back: f64, front: f64) -> Self {
        let corner = |z: f64, radius: f64| chucking.to_profile(DVec2::new(z, radius), job.profile.length);
        Self { blank: Region::rectangle(corner(back, 0.0), corner(front, chucking.radius)), benches: Vec::new() }
    }

    pub(super) fn stock(&self) -> Region {
        self.benches.last().map_or_else(|| self.blank.clone(), |(bench, _)| bench.stock_left())
    }

    fn mount(&mut self, job: &'a Job<'a>, chucking: Chucking, scope: Scope) -> &mut Bench<'a> {
        let bench = Bench::new(job, chucking, scope, &self.stock());
        let front = bench.stock.bounds().map_or(0.0, |(_, max)| max.x);
        &mut self.benches.push_mut((bench, front)).0
    }

    /// Grips what has been turned, with this end out, and cuts all that is still in reach.
    fn finish_end(&mut self, job: &'a Job<'a>, flipped: bool) -> Result<bool, Cancelled> {
        let stock = self.stock();
        let due = stock.minus(&job.target).grown_square(-0.005);
        let Some(chucking) = Chucking::on_turned(job, flipped, &stock, &due) else { return Ok(false) };
        let limit = if chucking.inside { -job.profile.length - RUN_OUT } else { chucking.jaws };
        let scope = Scope { front: 0.0, limit, neck: job.back_radius(flipped), stub: 0.0, leaves_back: false };
        sequence::turn(self.mount(job, chucking, scope))?;
        self.benches.retain(|(bench, _)| !bench.operations.is_empty());
        Ok(true)
    }
}

impl Scheme {
    /// `None` if the part can't be held this way.
    pub(super) fn attempt<'a>(self, job: &'a Job<'a>, flipped: bool) -> Result<Option<Attempt<'a>>, Cancelled> {
        match self {
            Self::Parted => parted(job, flipped),
            Self::TurnedRound { leaves_back } => turned_round(job, flipped, leaves_back),
            Self::Supported => supported(job, flipped),
        }
    }
}

/// The radius of the smallest bar that holds the part, or of a somewhat larger one if that is stiff enough.
pub(super) fn bar_radius(job: &Job<'_>, free_length: f64) -> Option<f64> {
    let stock = &job.shop.stock;
    // Reversed jaws open a little past the chuck's body.
    let largest = job.lathe.max_diameter.min(1.05 * job.lathe.chuck.diameter);
    let least = 2.0 * job.profile.radius + stock.bar_allowance - 1e-3;
    let sizes = || stock.bar_diameters.iter().copied().filter(|&size| size >= least && size <= largest);
    let smallest = sizes().min_by(f64::total_cmp)?;
    let stiff = sizes().filter(|&size| size * STIFF >= free_length && size <= smallest + 6.0).min_by(f64::total_cmp);
    Some(stiff.unwrap_or(smallest) / 2.0)
}

fn grip_length(job: &Job<'_>, radius: f64, free_length: f64) -> f64 {
    (2.0 * radius).min(10.0).max(free_length / 3.0).max(6.0).min(job.lathe.chuck.jaw_height).ceil()
}

/// A blade that goes this deep into a bar of this radius, and its width.
fn parting_blade<'a>(job: &'a Job<'_>, radius: f64, depth: f64) -> Option<(&'a Cutter, f64)> {
    let reaches = |cutter: &'a Cutter| {
        cutter
            .blade()
            .filter(|blade| blade.parts_off && blade.max_depth >= depth + 0.5)
            .map(|blade| (cutter, blade.width))
    };
    let mut blades = job.crib.blades.iter().filter_map(reaches);
    // A narrow blade wastes less of a small bar, and pushes it less.
    if radius <= 10.0 { blades.next_back() } else { blades.next() }
}

fn parted<'a>(job: &'a Job<'a>, flipped: bool) -> Result<Option<Attempt<'a>>, Cancelled> {
    let (length, front) = (job.profile.length, job.shop.stock.end_allowance);
    let Some(radius) = bar_radius(job, length + front + 2.0 * JAW_GAP) else { return Ok(None) };
    let bore = -Skyline::of(&View::Inside.region(&job.part_in(flipped))).top([-length, 0.0]);
    let Some((cutter, width)) = parting_blade(job, radius, radius - bore) else { return Ok(None) };
    let limit = -length - width;
    let jaws = limit - JAW_GAP;
    if front - jaws > MOST_OVERHANG * 2.0 * radius {
        return Ok(None);
    }
    let chucking = Chucking::outside(flipped, jaws, radius, grip_length(job, radius, front - jaws));
    let mut attempt = Attempt::on_bar(job, chucking, front - (front - jaws + chucking.grip).ceil(), front);
    let neck = job.back_radius(flipped).max(0.4 * job.profile.radius);
    let bench = attempt.mount(job, chucking, Scope { front: 0.0, limit, neck, stub: 0.0, leaves_back: false });
    bench.reserved = 1;
    sequence::turn(bench)?;
    Ok(parting::part_off(bench, cutter).then_some(attempt))
}

/// The z at which the largest diameter ends: what lies behind it is cut from the other end.
pub(super) fn behind_the_crest(job: &Job<'_>, flipped: bool) -> f64 {
    let crest = Skyline::of(&job.part_in(flipped)).above(&Skyline::level([-FAR, FAR], job.profile.radius), -0.01);
    crest.first().map_or(-job.profile.length, |span| span[0])
}

/// The jaws on raw stock behind `limit`, and the z of the blank's back. `None` if it would foul the spindle.
fn on_billet(
    job: &Job<'_>,
    flipped: bool,
    radius: f64,
    limit: f64,
    front: f64,
    free_length: f64,
) -> Option<(Chucking, f64)> {
    let jaws = limit - JAW_GAP;
    let needed = (jaws - grip_length(job, radius, free_length)).min(-job.profile.length - job.shop.stock.end_allowance);
    let back = front - (front - needed).ceil();
    let jaws =
        if 2.0 * radius > job.lathe.spindle_bore - 1.0 { jaws.min(back + job.lathe.chuck.jaw_height) } else { jaws };
    let chucking = Chucking::outside(flipped, jaws, radius, (jaws - back).min(job.lathe.chuck.jaw_height));
    (front - back <= job.lathe.max_length + job.lathe.chuck.jaw_height || 2.0 * radius < job.lathe.spindle_bore)
        .then_some((chucking, back))
}

fn turned_round<'a>(job: &'a Job<'a>, flipped: bool, leaves_back: bool) -> Result<Option<Attempt<'a>>, Cancelled> {
    let (length, front) = (job.profile.length, job.shop.stock.end_allowance);
    let Some(radius) = bar_radius(job, length / 2.0) else { return Ok(None) };
    let wanted = if leaves_back { behind_the_crest(job, flipped) } else { -length } - RUN_OUT;
    let limit = wanted
        .max(front + JAW_GAP - (STIFF * 2.0 * radius).max((0.6 * length).min((MOST_OVERHANG - 0.01) * 2.0 * radius)));
    // Where the jaws need stock behind the part anyway, parting it off is quicker than facing it away.
    let blade = parting_blade(job, radius, radius).filter(|&(_, width)| {
        limit < JAW_GAP - length && front + length + LEFT_TO_FACE + width + JAW_GAP <= STIFF * 2.0 * radius
    });
    let behind = blade.map_or(limit, |(_, width)| limit.min(-length - LEFT_TO_FACE - width));
    let Some((chucking, back)) = on_billet(job, flipped, radius, behind, front, front - behind + JAW_GAP) else {
        return Ok(None);
    };
    if front - chucking.jaws > MOST_OVERHANG * 2.0 * radius {
        return Ok(None);
    }
    let mut attempt = Attempt::on_bar(job, chucking, back, front);
    let neck = job.back_radius(flipped).max(0.5 * job.profile.radius);
    let scope = Scope { front: 0.0, limit, neck, stub: 0.0, leaves_back: leaves_back || limit > wanted };
    let bench = attempt.mount(job, chucking, scope);
    bench.reserved = usize::from(blade.is_some());
    sequence::turn(bench)?;
    let severed = blade.is_some_and(|(cutter, _)| parting::sever(bench, cutter, -length - LEFT_TO_FACE));
    // A parted piece with no second setup would have a pip that nothing accounts for.
    Ok((attempt.finish_end(job, !flipped)? || !severed).then_some(attempt))
}

fn supported<'a>(job: &'a Job<'a>, flipped: bool) -> Result<Option<Attempt<'a>>, Cancelled> {
    let (length, sawn) = (job.profile.length, STUB + job.shop.stock.end_allowance);
    let centre_drill = job.lathe.spot_drills().find(|drill| drill.point_angle == 60.0);
    let (Some(radius), Some(drill), Some(rougher)) = (bar_radius(job, 0.0), centre_drill, job.crib.rougher()) else {
        return Ok(None);
    };
    let limit = behind_the_crest(job, flipped) - RUN_OUT;
    let Some((mut between, back)) = on_billet(job, flipped, radius, limit, sawn, 0.0) else { return Ok(None) };
    if !job.lathe.tailstock || length < 3.0 * 2.0 * radius || STUB - between.jaws > job.lathe.max_length {
        return Ok(None);
    }
    let mouth = DVec2::new(STUB, (0.3 * radius).clamp(0.8, 0.4 * drill.diameter));
    let neck = job.back_radius(flipped).max(0.5 * job.profile.radius);
    let scope = Scope { front: STUB, limit, neck, stub: mouth.y + 1.5, leaves_back: true };
    let mut attempt = Attempt::on_bar(job, between, back, sawn);

    let in_spindle = 2.0 * radius < job.lathe.spindle_bore;
    let short = if in_spindle {
        Chucking::outside(flipped, STUB - 15.0, radius, job.lathe.chuck.jaw_height.min(length))
    } else {
        between
    };
    let bench = attempt.mount(job, short, scope);
    facing::face(bench, rougher).into_iter().for_each(|cut| bench.take(cut));
    let bottom = STUB - mouth.y * 3f64.sqrt();
    let hole = Scene::new(bench, View::Face, &bench.stock)
        .and_then(|scene| drilling::to_depth(bench, &scene, &drill, bottom, "centre-drill"));
    let Some(hole) = hole else { return Ok(None) };
    bench.take(hole);

    between.centre = Some(mouth);
    sequence::turn(attempt.mount(job, between, scope))?;
    attempt.finish_end(job, !flipped)?;
    attempt.finish_end(job, flipped)?;
    Ok(Some(attempt))
}
