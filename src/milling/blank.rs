//! The block that a milled part is cut from.

use glam::{DAffine3, DMat3, DVec3};

use super::area::OVERSHOOT;
use super::holding::HEADROOM;
use super::job::Job;
use crate::base::{Diagnostic, plain};
use crate::job::{Blank, BlankShape};

/// The least that the first setup's jaws hold.
const LEAST_GRIP: f64 = 3.0;

/// `axes` has Z up in the first setup. Under the part is stock for the jaws, which the second setup takes off.
pub(super) fn block(job: &Job<'_>, axes: DMat3) -> Result<Blank, Diagnostic> {
    let bounds = job.mesh.bounds(job.solid, DAffine3::from_mat3(axes.transpose()));
    let (part, rules) = (bounds.size(), &job.mill.block);
    let size = match rules.size {
        Some(own) => fitted(own, part)?,
        None => {
            let thickness =
                part.z + rules.top_allowance + OVERSHOOT + HEADROOM + (part.z / 6.0).clamp(LEAST_GRIP, 10.0);
            let standard = rules.thicknesses.iter().copied().filter(|&size| size >= thickness - 1e-6).reduce(f64::min);
            (part + 2.0 * rules.side_allowance - 1e-3).ceil().with_z(standard.unwrap_or(thickness.ceil()))
        }
    };
    if (size.truncate().max_element() > job.mill.travel[0])
        || size.truncate().min_element() > job.mill.travel[1]
        || size.z > job.mill.travel[2]
    {
        let message =
            format!("the block, {}, is larger than the mill's travel, {}", sizes(size), sizes(job.mill.travel.into()));
        return Err(
            Diagnostic::error("too-large", message).help("split the part, or set `mill.travel` in chipload.toml")
        );
    }
    let spare = (size - part).max(DVec3::ZERO);
    let corner = bounds.min - (spare / 2.0).with_z(spare.z - rules.top_allowance.min(spare.z / 2.0));
    Ok(Blank { shape: BlankShape::Block { size }, to_part: DAffine3::from_mat3_translation(axes, axes * corner) })
}

fn sizes(size: DVec3) -> String {
    size.to_array().map(plain).join(" x ")
}

/// The user's block, turned so that its longest side lies along the part's.
fn fitted(mut own: [f64; 3], part: DVec3) -> Result<DVec3, Diagnostic> {
    let mut axes = [0, 1, 2];
    axes.sort_by(|&a, &b| part[a].total_cmp(&part[b]));
    own.sort_by(f64::total_cmp);
    let mut size = DVec3::ZERO;
    axes.into_iter().zip(own).for_each(|(axis, length)| size[axis] = length);
    if (size - part).min_element() < -0.005 {
        let message = format!("the part, {}, does not fit in the block, {}", sizes(part), sizes(size));
        return Err(Diagnostic::error("stock-too-small", message).help("enlarge `mill.block.size`, or leave it out"));
    }
    Ok(size)
}
