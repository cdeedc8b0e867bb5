//! The triangles that face up, in a tree for questions from above.
//!
//! A tool and its holder go on upward without narrowing, so they can't enter a closed body without passing
//! through one of these.

use glam::{DAffine3, DVec2, DVec3};

use super::Mesh;
use crate::base::FaceId;
use crate::geom::Bounds;

const LEAF: usize = 4;
/// A triangle that looks narrower than this from above is upright.
const UPRIGHT: f64 = 1e-6;

#[derive(Clone, Debug, Default)]
pub(crate) struct Canopy {
    /// Depth first. Each has its share of `tiles`, and the index of the next node that is not below it.
    nodes: Vec<(Bounds, [u32; 3])>,
    tiles: Vec<Tile>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tile {
    /// Anticlockwise from above.
    pub(crate) corners: [DVec3; 3],
    pub(crate) normal: DVec3,
    pub(crate) bounds: Bounds,
    pub(crate) face: FaceId,
}

impl Tile {
    /// `None` unless it faces up.
    pub(crate) fn new(corners: [DVec3; 3], face: FaceId) -> Option<Self> {
        let (cross, bounds) = ((corners[1] - corners[0]).cross(corners[2] - corners[0]), Bounds::of(corners));
        let faces_up = cross.z > UPRIGHT * bounds.size().truncate().length().max(UPRIGHT);
        faces_up.then(|| Self { corners, normal: cross.normalize(), bounds, face })
    }

    pub(crate) fn outline(&self) -> [DVec2; 3] {
        self.corners.map(DVec3::truncate)
    }

    pub(crate) fn sides(&self) -> [[DVec3; 2]; 3] {
        let [a, b, c] = self.corners;
        [[a, b], [b, c], [c, a]]
    }
}

impl Canopy {
    pub(crate) fn of(mesh: &Mesh, placement: DAffine3) -> Self {
        let points: Vec<DVec3> = mesh.points.iter().map(|&point| placement.transform_point3(point)).collect();
        let tiles = mesh.triangles.iter().filter_map(|t| Tile::new(t.points.map(|at| points[at as usize]), t.face));
        Self::new(tiles.collect())
    }

    pub(crate) fn new(tiles: Vec<Tile>) -> Self {
        let mut canopy = Self { nodes: Vec::with_capacity(tiles.len()), tiles };
        if !canopy.tiles.is_empty() {
            canopy.branch(0, canopy.tiles.len());
        }
        canopy
    }

    fn branch(&mut self, first: usize, end: usize) {
        let (index, tiles) = (self.nodes.len(), &mut self.tiles[first..end]);
        let bounds = tiles.iter().fold(Bounds::EMPTY, |all, tile| all.union(tile.bounds));
        self.nodes.push((bounds, [first as u32, end as u32, 0]));
        if tiles.len() > LEAF {
            let (axis, half) = (bounds.size().max_position(), tiles.len() / 2);
            let place = |tile: &Tile| tile.bounds.min[axis] + tile.bounds.max[axis];
            tiles.select_nth_unstable_by(half, |a, b| place(a).total_cmp(&place(b)));
            self.branch(first, first + half);
            self.branch(first + half, end);
        }
        self.nodes[index].1[2] = self.nodes.len() as u32;
    }

    /// The tiles that `matters` lets by: it is asked of each one's box, and of the boxes that hold it.
    pub(crate) fn search<'a>(&'a self, matters: impl Fn(&Bounds) -> bool + 'a) -> impl Iterator<Item = &'a Tile> + 'a {
        let (mut index, mut leaf) = (0, self.tiles[..0].iter());
        std::iter::from_fn(move || {
            loop {
                if let Some(tile) = leaf.find(|tile| matters(&tile.bounds)) {
                    return Some(tile);
                }
                let &(bounds, [first, end, after]) = self.nodes.get(index)?;
                if !matters(&bounds) {
                    index = after as usize;
                    continue;
                }
                index += 1;
                if after as usize == index {
                    leaf = self.tiles[first as usize..end as usize].iter();
                }
            }
        })
    }
}
