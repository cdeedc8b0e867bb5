//! Checks that a mesh is closed: each side of a triangle is used as often one way as the other.

use super::{Mesh, Triangle};
use crate::base::FaceId;

/// The faces beside a gap. A `crossed` face splits some sides that its neighbours don't, which leaves no gap.
pub(super) fn open_faces(mesh: &Mesh, crossed: &[FaceId]) -> Vec<FaceId> {
    let scramble = |[a, b]: [u32; 2]| {
        let mixed = (u64::from(a) << 32 | u64::from(b)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    };
    let all = || mesh.triangles.iter().flat_map(|triangle| sides(triangle).map(|side| (side, triangle.face)));
    if all().fold(0u64, |sum, ([a, b], _)| sum.wrapping_add(scramble([a, b])).wrapping_sub(scramble([b, a]))) == 0 {
        return Vec::new();
    }

    let mut excused = vec![false; mesh.points.len()];
    for point in crossed.iter().flat_map(|&face| mesh.of_face(face)).flat_map(|triangle| triangle.points) {
        excused[point as usize] = true;
    }
    let mut uses: Vec<_> = all().map(|([a, b], face)| ([a.min(b), a.max(b)], a < b, face)).collect();
    uses.sort_unstable();
    let mut faces = Vec::new();
    for side in uses.chunk_by(|a, b| a.0 == b.0) {
        let balanced = 2 * side.iter().filter(|used| used.1).count() == side.len();
        let split = side.len() == 1 && side[0].0.iter().any(|&point| excused[point as usize]);
        if !balanced && !split {
            faces.extend(side.iter().map(|used| used.2));
        }
    }
    faces.sort_unstable();
    faces.dedup();
    faces
}

fn sides(triangle: &Triangle) -> [[u32; 2]; 3] {
    let [a, b, c] = triangle.points;
    [[a, b], [b, c], [c, a]]
}
