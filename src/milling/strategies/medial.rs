//! The middle of a region: the centres of the largest discs that fit, from the Voronoi diagram of points on its walls.

use glam::DVec2;
use spade::{DelaunayTriangulation, Point2, Triangulation};

use crate::geom::Region;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Disc {
    pub(crate) centre: DVec2,
    pub(crate) radius: f64,
}

impl Disc {
    /// How far it stands out of another.
    pub(crate) fn beyond(self, other: Self) -> f64 {
        self.centre.distance(other.centre) + self.radius - other.radius
    }
}

#[derive(Default)]
pub(crate) struct MedialAxis {
    pub(crate) discs: Vec<Disc>,
    /// By disc: a neighbour, and a point of the wall that is nearest all the way there.
    edges: Vec<Vec<(usize, DVec2)>>,
    spacing: f64,
    least: f64,
}

impl MedialAxis {
    /// The walls are taken at points `spacing` apart or less. No disc is smaller in radius than `least`.
    pub(crate) fn new(region: &Region, spacing: f64, least: f64) -> Self {
        let points = region.sides().flat_map(|[a, b]| {
            let count = (a.distance(b) / spacing).ceil();
            (0..count as u32).map(move |step| a.lerp(b, f64::from(step) / count)).map(|at| Point2::new(at.x, at.y))
        });
        let mut axis = Self { spacing, least, ..Self::default() };
        let Ok(delaunay) = DelaunayTriangulation::<Point2<f64>>::bulk_load_stable(points.collect()) else {
            return axis;
        };
        let place = |point: Point2<f64>| DVec2::new(point.x, point.y);
        axis.discs = vec![Disc { centre: DVec2::ZERO, radius: 0.0 }; delaunay.num_all_faces()];
        axis.edges = vec![Vec::new(); delaunay.num_all_faces()];
        for triangle in delaunay.inner_faces() {
            let own = triangle.fix().index();
            axis.discs[own] = axis.disc(place(triangle.circumcenter()), place(triangle.positions()[0]));
            for side in triangle.adjacent_edges() {
                // Between two points that are neighbours on a wall, the diagram leaves the region.
                let [a, b] = side.positions().map(place);
                if let Some(other) =
                    side.rev().face().as_inner().filter(|_| axis.disc(a.midpoint(b), a).radius >= least)
                {
                    axis.edges[own].push((other.fix().index(), a));
                }
            }
        }
        axis
    }

    /// A disc that holds none of the walls' points could still bulge between two of them, so it is a little smaller.
    fn disc(&self, centre: DVec2, nearest: DVec2) -> Disc {
        Disc { centre, radius: (centre.distance_squared(nearest) - self.spacing * self.spacing / 4.0).max(0.0).sqrt() }
    }

    pub(crate) fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        self.edges[node].iter().map(|edge| edge.0)
    }

    /// The disc at a share of the way from one node to a neighbour.
    pub(crate) fn between(&self, from: usize, to: usize, share: f64) -> Disc {
        let centre = self.discs[from].centre.lerp(self.discs[to].centre, share);
        self.edges[from].iter().find(|edge| edge.0 == to).map_or(self.discs[to], |edge| self.disc(centre, edge.1))
    }

    /// The nodes of each connected piece that lies in the region, the widest first.
    pub(crate) fn branches(&self, region: &Region) -> Vec<Vec<usize>> {
        let mut seen: Vec<bool> = self.discs.iter().map(|disc| disc.radius < self.least).collect();
        let mut branches = Vec::new();
        for first in 0..seen.len() {
            if std::mem::replace(&mut seen[first], true) {
                continue;
            }
            let (mut nodes, mut searched) = (vec![first], 0);
            while let Some(&node) = nodes.get(searched) {
                searched += 1;
                nodes.extend(self.neighbours(node).filter(|&next| !std::mem::replace(&mut seen[next], true)));
            }
            nodes.sort_by(|&a, &b| self.discs[b].radius.total_cmp(&self.discs[a].radius));
            branches.extend(region.contains(self.discs[first].centre).then_some(nodes));
        }
        branches
    }
}
