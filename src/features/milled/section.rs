//! A prism's walls seen along it: lines and arcs, however many faces each is in.

use std::f64::consts::{FRAC_PI_3, PI};

use glam::DVec3;

use crate::base::PatchId;
use crate::features::node::{ALIGNED, NEAR, Shape, along, near, square};
use crate::features::{Block, Graph, Section, distinct};
use crate::geom::Axis;

/// No named section has more walls than this.
const MOST_WALLS: usize = 48;
/// A cylinder that goes further round than this surrounds its axis.
pub(super) const SURROUNDS: f64 = PI * 1.06;

pub(super) struct Plan {
    pub(super) direction: DVec3,
    pub(super) lines: Vec<Line>,
    /// Those that are more than a rounded corner.
    pub(super) arcs: Vec<Arc>,
    /// Arcs that are tangent to two lines which would meet.
    pub(super) corners: Vec<Arc>,
    /// It has walls of other kinds, or too many.
    pub(super) irregular: bool,
}

pub(super) struct Line {
    pub(super) normal: DVec3,
    pub(super) offset: f64,
    pub(super) patches: Vec<PatchId>,
}

pub(super) struct Arc {
    pub(super) axis: Axis,
    pub(super) radius: f64,
    pub(super) hollow: bool,
    pub(super) patches: Vec<PatchId>,
}

impl Arc {
    pub(super) fn span(&self, graph: &Graph) -> f64 {
        graph.span(&self.patches, &self.axis)
    }

    fn touches(&self, line: &Line) -> bool {
        near(self.axis.point.dot(line.normal) - line.offset, if self.hollow { self.radius } else { -self.radius })
    }
}

impl Plan {
    pub(super) fn of(graph: &Graph, walls: &[PatchId], direction: DVec3) -> Self {
        let (mut lines, mut arcs): (Vec<Line>, Vec<Arc>) = (Vec::new(), Vec::new());
        let mut irregular = walls.len() > MOST_WALLS;
        for &wall in walls.iter().take(MOST_WALLS) {
            let known =
                lines.iter_mut().map(|line| &mut line.patches).chain(arcs.iter_mut().map(|arc| &mut arc.patches));
            let (node, mut known) = (&graph[wall], known);
            match (known.find(|patches| graph[patches[0]].continues(node)), node.shape) {
                (Some(patches), _) => patches.push(wall),
                (None, Shape::Plane { normal, point }) => {
                    lines.push(Line { normal, offset: point.dot(normal), patches: vec![wall] });
                }
                (None, Shape::Cylinder { axis, radius }) => {
                    arcs.push(Arc { axis, radius, hollow: node.hollow, patches: vec![wall] });
                }
                _ => irregular = true,
            }
        }
        let (corners, arcs) = arcs.into_iter().partition(|arc: &Arc| {
            let mut touched = lines.iter().filter(|line| arc.touches(line));
            touched.next().is_some_and(|first| touched.any(|other| !along(first.normal, other.normal)))
        });
        Self { direction, lines, arcs, corners, irregular }
    }

    pub(super) fn is_polygon(&self) -> bool {
        !self.irregular && self.arcs.is_empty()
    }

    /// Some or all of the sides of a rectangle.
    pub(super) fn is_square_set(&self) -> bool {
        let fits = |line: &Line| along(line.normal, self.lines[0].normal) || square(line.normal, self.lines[0].normal);
        self.is_polygon() && self.lines.len() <= 4 && self.lines.iter().all(fits)
    }

    /// Some or all of the sides of a hexagon, and not of a triangle just as well.
    pub(super) fn is_hexagonal(&self) -> bool {
        let sixths = |line: &Line| line.normal.angle_between(self.lines[0].normal) / FRAC_PI_3;
        self.is_polygon()
            && self.lines.len() <= 6
            && self.lines.iter().all(|line| (sixths(line) - sixths(line).round()).abs() < ALIGNED)
            && self.lines.iter().any(|line| sixths(line).round() % 2.0 == 1.0)
    }

    /// Some or all of two parallel lines and the half circles that join them.
    pub(super) fn is_round_ended(&self) -> bool {
        let fits = |arc: &Arc| near(arc.radius, self.arcs[0].radius) && self.lines.iter().all(|line| arc.touches(line));
        !self.irregular
            && (1..=2).contains(&self.arcs.len())
            && (2..=4).contains(&(self.arcs.len() + self.lines.len()))
            && self.arcs.iter().all(fits)
    }

    pub(super) fn is_circle(&self) -> bool {
        !self.irregular && self.lines.is_empty() && self.arcs.len() == 1
    }

    /// The section that these walls would close.
    pub(super) fn closed_section(&self) -> Section {
        match self.lines.len() {
            _ if self.is_circle() => Section::Circle,
            _ if self.is_round_ended() => Section::RoundEnd,
            2.. if self.is_square_set() => Section::Rectangle,
            2.. if self.is_hexagonal() => Section::Hexagon,
            2 | 3 if self.is_polygon() => Section::Triangle,
            _ => Section::Other,
        }
    }

    /// The first two lines that face each other.
    pub(super) fn facing(&self) -> Option<[&Line; 2]> {
        self.lines.iter().find_map(|line| {
            let faces = |other: &&Line| along(line.normal, other.normal) && line.normal.dot(other.normal) < 0.0;
            Some([line, self.lines.iter().find(faces)?])
        })
    }

    pub(super) fn corner_radius(&self) -> Option<f64> {
        self.corners.iter().map(|corner| corner.radius).min_by(f64::total_cmp)
    }

    /// The sides of the narrowest rectangle round the patches that lies along one of the lines, or else along the
    /// block. The longer is first.
    pub(super) fn length_and_width(&self, graph: &Graph, block: &Block, patches: &[PatchId]) -> [f64; 2] {
        let between_ends = match &self.arcs[..] {
            [a, b] => self.direction.cross(a.axis.point - b.axis.point).try_normalize(),
            _ => None,
        };
        let sides = |across: DVec3| {
            let [a, b] = [across, self.direction.cross(across)].map(|direction| graph.size(patches, direction));
            [a.max(b), a.min(b)]
        };
        let normals = distinct(self.lines.iter().map(|line| line.normal), 6);
        let tried = normals.into_iter().chain(between_ends).map(sides);
        let by_block = || {
            block.axes.iter().find_map(|axis| Some(axis.cross(self.direction)).filter(|across| across.length() > 0.5))
        };
        let narrowest = tried.reduce(|best, next| {
            if next[1] < best[1] - NEAR || near(next[1], best[1]) && next[0] < best[0] { next } else { best }
        });
        narrowest.unwrap_or_else(|| sides(by_block().unwrap_or(DVec3::X).normalize()))
    }
}
