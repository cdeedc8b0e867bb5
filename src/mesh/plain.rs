//! Quick ways to fill a plain face. Each gives up at the first triangle that would turn over.

use glam::DVec2;

use super::outline::{Node, Ring};

/// Twice the area of the least triangle that counts as one.
pub(super) const LEAST_AREA: f64 = 1e-9;

/// Zips the lower and the upper side of an outline together, left to right. Most faces are that plain.
pub(super) fn zipped(nodes: &[Node], scale: DVec2) -> Option<Vec<[u32; 3]>> {
    let count = nodes.len();
    let wrapped = |index: usize| if index < count { index } else { index - count };
    let at = |index: usize| nodes[wrapped(index)].uv * scale;
    let first = (0..count).min_by(|&a, &b| at(a).x.total_cmp(&at(b).x))?;
    let (mut lower, mut upper) = (first + 1, first + count);
    let mut triangles = Vec::with_capacity(count);
    while lower + 1 < upper {
        let turns_left = |apex: usize| (at(lower) - at(upper)).perp_dot(at(apex) - at(upper)) > LEAST_AREA;
        let on_lower = at(lower + 1).x <= at(upper - 1).x;
        let apex = if on_lower { lower + 1 } else { upper - 1 };
        let behind = at(if on_lower { lower } else { upper }).x;
        if !turns_left(apex) || at(apex).x < behind - 1e-6 {
            return None;
        }
        triangles.push([upper, lower, apex].map(|index| wrapped(index) as u32));
        *(if on_lower { &mut lower } else { &mut upper }) = apex;
    }
    Some(triangles)
}

/// Zips an outline to its one hole, by their bearings from that hole's middle: the end of a tube, or a shoulder.
/// The hole's nodes are numbered after the outline's.
pub(super) fn zipped_round(outline: &[Node], hole: &[Node]) -> Option<Vec<[u32; 3]>> {
    let middle = hole.iter().map(|node| node.uv).sum::<DVec2>() / hole.len() as f64;
    let spoke = |index: usize| outline.get(index).unwrap_or_else(|| &hole[index - outline.len()]).uv - middle;
    let bearing = |&index: &usize| spoke(index).dot(spoke(0)) / spoke(index).length();
    let nearest = (outline.len()..outline.len() + hole.len()).max_by(|a, b| bearing(a).total_cmp(&bearing(b)))?;
    // Both anticlockwise, and back to their starts.
    let outer: Vec<usize> = (0..outline.len()).chain([0]).collect();
    let inner: Vec<usize> =
        (outline.len()..=nearest).rev().chain((nearest..outline.len() + hole.len()).rev()).collect();
    let goes_round_once = |ring: &[usize]| {
        let sides = || ring.windows(2).map(|pair| (spoke(pair[0]), spoke(pair[1])));
        sides().all(|(a, b)| a.perp_dot(b) > 0.0) && sides().filter(|(a, b)| a.y < 0.0 && b.y >= 0.0).count() == 1
    };
    if !goes_round_once(&outer) || !goes_round_once(&inner) {
        return None;
    }
    let (mut outer, mut inner, mut triangles) = (&outer[..], &inner[..], Vec::with_capacity(outer.len() + inner.len()));
    loop {
        let corners = [inner[0], outer[0]];
        let moved = match (outer, inner) {
            ([_], [_]) => return Some(triangles),
            ([_, out, ..], [_, within, ..]) if spoke(*out).perp_dot(spoke(*within)) < 0.0 => &mut inner,
            ([_], _) => &mut inner,
            _ => &mut outer,
        };
        *moved = &moved[1..];
        let triangle = [corners[0], corners[1], moved[0]];
        let [a, b, c] = triangle.map(spoke);
        if (b - a).perp_dot(c - a) <= LEAST_AREA {
            return None;
        }
        triangles.push(triangle.map(|index| index as u32));
    }
}

/// By ear clipping. `nodes` are those of all the rings, the outline's first.
pub(super) fn by_ears(rings: &[Ring], nodes: &[Node]) -> Option<Vec<[u32; 3]>> {
    /// Past this it takes longer than a Delaunay triangulation.
    const MOST_NODES: usize = 1000;
    if nodes.len() > MOST_NODES {
        return None;
    }
    let ends = rings.iter().scan(0, |end, ring| Some(*end + ring.nodes.len() as u32).inspect(|next| *end = *next));
    let (holes, mut corners): (Vec<u32>, Vec<u32>) = (ends.take(rings.len() - 1).collect(), Vec::new());
    earcut::Earcut::new().earcut(nodes.iter().map(|node| node.uv.to_array()), &holes, &mut corners);
    let (triangles, mut area) = (corners.as_chunks().0, 0.0);
    for triangle in triangles {
        let [a, b, c] = triangle.map(|node: u32| nodes[node as usize].uv);
        area += Some((b - a).perp_dot(c - a)).filter(|&own| own > LEAST_AREA)? / 2.0;
    }
    // Where boundaries touch, cross or run the wrong way, the count or the area is off.
    let is_whole = triangles.len() + 2 == nodes.len() + 2 * holes.len()
        && (area - rings.iter().map(Ring::area).sum::<f64>()).abs() < LEAST_AREA * area;
    is_whole.then(|| triangles.to_vec())
}
