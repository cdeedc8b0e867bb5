//! From a job file's entry to tolerances like those that a STEP file states.

use super::format::ToleranceEntry;
use crate::base::{FaceId, PatchId, plain};
use crate::features::{Graph, Separation};
use crate::pmi::{ROUGHNESS, Tolerance, is_geometric};
use crate::standard::Fit;

/// `Err` is why the entry doesn't suit these faces.
pub(super) fn stated(
    entry: &ToleranceEntry,
    line: u32,
    graph: &Graph,
    faces: &[FaceId],
    from: &[FaceId],
    datums: &[(String, Vec<FaceId>)],
) -> Result<Tolerance, String> {
    let letters = entry.datums.iter().flat_map(|common| common.split('-'));
    if let Some(letter) = letters.into_iter().find(|letter| datums.iter().all(|datum| datum.0 != *letter)) {
        return Err(format!("there is no datum {letter}"));
    }
    let own =
        Tolerance { faces: faces.to_vec(), datums: entry.datums.clone(), line: Some(line), ..Tolerance::default() };
    let patches = graph.patches_of(faces);
    let cylinders: Vec<PatchId> = patches.iter().copied().filter(|&patch| graph[patch].is_cylinder()).collect();
    let kind = match entry.kind.as_deref() {
        Some(kind) if kind == ROUGHNESS || is_geometric(kind) => {
            return Ok(Tolerance { kind: kind.to_owned(), value: entry.value, ..own });
        }
        Some(kind) => kind,
        None if !from.is_empty() => "distance",
        None if cylinders.iter().any(|&patch| graph.is_bore_or_shaft(patch)) => "diameter",
        None if graph.opposed(&patches).is_some() => "width",
        None => "radius",
    };
    let (tolerance, size, is_hole) = match kind {
        "diameter" | "radius" => {
            let radii: Vec<f64> = graph.of(&cylinders).filter_map(|node| node.radius()).collect();
            let &radius =
                radii.first().ok_or("a size needs a cylinder, two opposite planes, or a face to be `from`")?;
            if let Some(other) = radii.iter().find(|other| (*other - radius).abs() > 0.01) {
                let (one, other) = (plain(2.0 * radius), plain(2.0 * other));
                return Err(format!("these cylinders are {one} and {other} mm across: give each its own tolerance"));
            }
            let size = if kind == "radius" { radius } else { 2.0 * radius };
            let mut faces: Vec<FaceId> = graph.faces(&cylinders).collect();
            faces.sort_unstable();
            (Tolerance { faces, ..own }, size, Some(graph[cylinders[0]].hollow))
        }
        "width" => {
            let [one, other] = graph.opposed(&patches).ok_or("a width needs two opposite planes, and no other face")?;
            let Separation { direction, length } = graph.between(&one, &other, None).ok_or("these planes touch")?;
            (own, length, Some(graph[one[0]].looks(direction)))
        }
        _ => {
            let span = graph.between(&graph.patches_of(from), &patches, entry.nominal);
            let span =
                span.ok_or("a distance runs `from` a plane or a cylinder's axis, to another that is parallel")?;
            (Tolerance { origin: from.to_vec(), ..own }, span.length, None)
        }
    };
    let nominal = entry.nominal.unwrap_or((size * 1e4).round() / 1e4);
    let deviations = match (entry.fit.as_deref().and_then(Fit::parse), entry.plus_minus) {
        (Some(fit), _) if is_hole.is_some_and(|is_hole| is_hole != fit.is_hole()) => {
            return Err(
                "a capital, as in H7, is for a hole or slot; and a small letter, as in g6, for a shaft".to_owned()
            );
        }
        (Some(fit), _) => fit.deviations(nominal).ok_or("ISO 286 is tabled up to 500 mm")?,
        (None, Some(half)) => [-half, half],
        (None, None) => [entry.lower.unwrap_or(0.0), entry.upper.unwrap_or(0.0)],
    };
    Ok(Tolerance {
        kind: kind.to_owned(),
        value: Some(deviations[1] - deviations[0]),
        nominal: Some(nominal),
        deviations: Some(deviations),
        limits: Some(deviations.map(|deviation| nominal + deviation)),
        fit: entry.fit.as_ref().map(|fit| fit.trim().to_owned()),
        ..tolerance
    })
}
