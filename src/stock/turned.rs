//! A turned workpiece, with a table of distances that lets a ray stride toward it.

use glam::{DVec2, DVec3};

use super::lattice::Lattice;
use crate::geom::{Region, encloses};

const CELLS: f64 = 150_000.0;
/// A ray that leans less than this from the axis stays in its row of the table.
const AXIAL: f64 = 1e-6;

#[derive(Clone, Debug)]
pub(super) struct Turned {
    /// For each row of the lattice, the section's sides that cross it, in the blank's (z, radius).
    sides: Vec<Vec<[DVec2; 2]>>,
    lattice: Lattice,
    /// Whole cells to the nearest that has any material, by a king's moves.
    gaps: Vec<u8>,
}

fn section_of(point: DVec3) -> DVec2 {
    DVec2::new(point.z, point.truncate().length())
}

impl Turned {
    pub(super) fn new(section: &Region, z: [f64; 2], radius: f64) -> Self {
        let pitch = ((z[1] - z[0]) * radius / CELLS).sqrt().max(0.03);
        let lattice = Lattice::over(DVec2::new(z[0] - pitch, 0.0), DVec2::new(z[1], 1.5 * radius) + pitch, pitch);
        let mut gaps = vec![u8::MAX; lattice.len()];
        let mut sides = vec![Vec::new(); lattice.rows];
        for side in section.sides() {
            let [a, b] = side.map(|end| (lattice.scaled(end).y as usize).min(lattice.rows - 1));
            sides[a.min(b)..=a.max(b)].iter_mut().for_each(|row| row.push(side));
        }
        for (row, sides) in sides.iter().enumerate() {
            let y = lattice.centre(row * lattice.columns).y;
            let crossing = sides.iter().filter(|[a, b]| (a.y > y) != (b.y > y));
            let mut crossings: Vec<f64> = crossing.map(|[a, b]| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)).collect();
            crossings.sort_by(f64::total_cmp);
            for pair in crossings.chunks_exact(2) {
                let inside = lattice.spans(DVec2::new(pair[0], y), DVec2::new(pair[1], y), 0.1 * pitch);
                inside.for_each(|span| gaps[span].fill(0));
            }
        }
        section.sides().flat_map(|[a, b]| lattice.spans(a, b, 0.71 * pitch)).for_each(|span| gaps[span].fill(0));
        for _ in 0..2 {
            spread(&mut gaps, lattice.columns);
            gaps.reverse();
        }
        Self { sides, lattice, gaps }
    }

    pub(super) fn holds(&self, point: DVec3) -> bool {
        let at = section_of(point);
        self.sides.get(self.lattice.scaled(at).y as usize).is_some_and(|sides| encloses(sides.iter().copied(), at))
    }

    /// About how far a ray may go from here. `None` in or very near the material.
    #[inline]
    pub(super) fn clear_run(&self, point: DVec3, direction: DVec3) -> Option<f64> {
        let (at, Lattice { pitch, columns, .. }) = (section_of(point), self.lattice);
        let Some(index) = self.lattice.index(at) else { return Some(pitch / 2.0) };
        let gap = Some(self.gaps[index]).filter(|&gap| gap > 0)?;
        if direction.truncate().length_squared() > AXIAL * AXIAL {
            return Some((f64::from(gap) - 0.5) * pitch);
        }
        let cells = if direction.z > 0.0 {
            memchr::memchr(0, &self.gaps[index..(index / columns + 1) * columns])
        } else {
            memchr::memrchr(0, &self.gaps[index / columns * columns..index]).map(|column| index % columns - column)
        };
        Some(cells.map_or(f64::INFINITY, |cells| (cells as f64 - 0.5) * pitch))
    }
}

/// One of the two passes of a distance transform.
fn spread(gaps: &mut [u8], columns: usize) {
    for index in 0..gaps.len() {
        let before = [1, columns - 1, columns, columns + 1].into_iter().filter_map(|back| index.checked_sub(back));
        gaps[index] = before.map(|other| gaps[other].saturating_add(1)).fold(gaps[index], u8::min);
    }
}
