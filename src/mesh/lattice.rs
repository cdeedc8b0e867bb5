//! Fills a four-sided face, such as a fillet: a block of the grid's cells, and a strip from there to the outline.

use glam::DVec2;

use super::outline::Node;
use super::plain::LEAST_AREA;

/// `nodes` are the `outline`'s, and then the grid's row by row. `None` unless those make a whole block, and no triangle
/// turns over.
pub(super) fn filled(nodes: &[Node], outline: usize, scale: DVec2) -> Option<Vec<[u32; 3]>> {
    let inside = &nodes[outline..];
    let columns = inside.chunk_by(|a, b| a.uv.y == b.uv.y).next()?.len();
    let is_in_place = |(index, node): (usize, &Node)| {
        node.uv == DVec2::new(inside[index % columns].uv.x, inside[index - index % columns].uv.y)
    };
    if !inside.len().is_multiple_of(columns) || !inside.iter().enumerate().all(is_in_place) {
        return None;
    }
    let (right, top) = (columns - 1, inside.len() / columns - 1);
    let node = |column: usize, row: usize| (outline + row * columns + column) as u32;
    let mut triangles = Vec::with_capacity(outline + 2 * inside.len());
    for (column, row) in (0..top).flat_map(|row| (0..right).map(move |column| (column, row))) {
        let [low, high] = [node(column, row), node(column + 1, row + 1)];
        triangles.extend([[low, node(column + 1, row), high], [low, high, node(column, row + 1)]]);
    }
    let block: Vec<u32> = ((0..right).map(|column| node(column, 0)).chain((0..top).map(|row| node(right, row))))
        .chain((1..=right).rev().map(|column| node(column, top)))
        .chain((0..=top).rev().map(|row| node(0, row)))
        .collect();

    let at = |node: u32| nodes[node as usize].uv * scale;
    let gap = |node: &u32| at(*node).distance_squared(at(block[0]));
    let start = (0..outline as u32).min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
    let round: Vec<u32> = (start..outline as u32).chain(0..=start).collect();
    join([&round, &block], at, &mut triangles).map(|()| triangles)
}

/// Goes anticlockwise along both loops to their ends, always by the shorter step across.
fn join([mut outer, mut inner]: [&[u32]; 2], at: impl Fn(u32) -> DVec2, triangles: &mut Vec<[u32; 3]>) -> Option<()> {
    while outer.len() + inner.len() > 2 {
        let (within, without) = (at(inner[0]), at(outer[0]));
        let step = |ring: &[u32], across: DVec2| {
            let next = at(*ring.get(1)?);
            ((without - within).perp_dot(next - within) > LEAST_AREA).then(|| next.distance_squared(across))
        };
        let corners = [inner[0], outer[0]];
        let moved = match (step(outer, within), step(inner, without)) {
            (None, None) => return None,
            (Some(by_outer), Some(by_inner)) if by_inner < by_outer => &mut inner,
            (Some(_), _) => &mut outer,
            (None, Some(_)) => &mut inner,
        };
        *moved = &moved[1..];
        triangles.push([corners[0], corners[1], moved[0]]);
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::super::outline::PointId;
    use super::*;

    fn nodes(outline: &[[f64; 2]], columns: u32, rows: u32) -> Vec<Node> {
        let inside = (1..=rows).flat_map(|row| (1..=columns).map(move |column| [column, row].map(f64::from)));
        let node = |uv: [f64; 2]| Node { uv: uv.into(), point: PointId::Own(0), middle: None };
        outline.iter().copied().chain(inside).map(node).collect()
    }

    #[test]
    fn the_triangles_cover_the_outline_once_round_any_block() {
        for (columns, rows) in [(1, 1), (5, 1), (1, 4), (6, 3)] {
            let [right, top] = [columns, rows].map(|count| f64::from(count + 1));
            let outline = [[right, top], [0.0, top], [0.0, 0.0], [0.4 * right, 0.0], [right, 0.0]];
            let nodes = nodes(&outline, columns, rows);
            let areas = filled(&nodes, outline.len(), DVec2::ONE).unwrap().into_iter().map(|triangle| {
                let [a, b, c] = triangle.map(|node| nodes[node as usize].uv);
                (b - a).perp_dot(c - a).abs() / 2.0
            });
            assert!((areas.sum::<f64>() - right * top).abs() < 1e-9, "{columns} by {rows}");
        }
    }

    #[test]
    fn a_slit_through_the_block_is_left_to_the_general_way() {
        let slit = [[0.0, 0.0], [1.4, 0.0], [1.5, 2.5], [1.6, 0.0], [3.0, 0.0], [3.0, 3.0], [0.0, 3.0]];
        assert!(filled(&nodes(&slit, 2, 2), slit.len(), DVec2::ONE).is_none());
    }
}
