//! Where a set of triangles ends.

/// The sides that have one of these triangles on their left, and none on their right.
pub(crate) fn border(triangles: impl IntoIterator<Item = [u32; 3]>) -> Vec<[u32; 2]> {
    let sides = triangles.into_iter().flat_map(|[a, b, c]| [packed(a, b), packed(b, c), packed(c, a)]);
    let mut sides: Vec<u64> = sides.collect();
    sides.sort_unstable();
    // A side and its reverse are neighbours now.
    let lone = sides.chunk_by(|a, b| a >> 1 == b >> 1).filter(|same| same[0] == same[same.len() - 1]);
    lone.flatten().copied().map(unpacked).collect()
}

/// A side's lower point, its higher, and in the last bit whether it runs the other way.
fn packed(from: u32, to: u32) -> u64 {
    u64::from(from.min(to)) << 32 | u64::from(from.max(to)) << 1 | u64::from(from > to)
}

fn unpacked(edge: u64) -> [u32; 2] {
    let (low, high) = ((edge >> 32) as u32, edge as u32 >> 1);
    if edge & 1 == 0 { [low, high] } else { [high, low] }
}
