//! A turned workpiece, with a table of distances that lets a ray stride toward it.

use glam::{DVec2, DVec3};

use super::lattice::Lattice;
use crate::geom::{Region, encloses};

const CELLS: f64 = 150_000.0;
/// A ray that leans less than this from the axis stays in its row of the table, and one that is as nearly square
/// to the axis stays in its column.
const AXIAL: f64 = 1e-6;

#[derive(Clone, Debug)]
pub(super) struct Turned {
    /// For each row of the lattice, the section's sides that cross it, in the blank's (z, radius).
    sides: Vec<Vec<[DVec2; 2]>>,
    lattice: Lattice,
    /// Whole cells to the nearest that has any material, by a king's moves.
    gaps: Vec<u8>,
    /// The same, column by column.
    across: Vec<u8>,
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
        let across = (0..lattice.columns).flat_map(|column| gaps[column..].iter().step_by(lattice.columns));
        Self { sides, lattice, across: across.copied().collect(), gaps }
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
        if direction.z.abs() < AXIAL {
            return Some(self.run_across(index, point.truncate(), direction.truncate()));
        }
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

    /// From an empty cell to the next that is not, square to the axis. With none on the way in, to where it turns out.
    fn run_across(&self, index: usize, from: DVec2, direction: DVec2) -> f64 {
        let Lattice { pitch, columns, rows, .. } = self.lattice;
        let (inner, outer) = self.across[index % columns * rows..][..rows].split_at(index / columns);
        let (along, aside) = (from.dot(direction), from.perp_dot(direction));
        let half_chord = |row: usize| ((row as f64 * pitch).powi(2) - aside * aside).max(0.0).sqrt();
        let run = if along < 0.0 {
            -along - memchr::memrchr(0, inner).map_or(0.0, |row| half_chord(row + 1))
        } else {
            memchr::memchr(0, outer).map_or(f64::INFINITY, |row| half_chord(inner.len() + row) - along)
        };
        run.max(0.0)
    }
}

/// One of the two passes of a distance transform.
fn spread(gaps: &mut [u8], columns: usize) {
    for index in 0..gaps.len() {
        let before = [1, columns - 1, columns, columns + 1].into_iter().filter_map(|back| index.checked_sub(back));
        gaps[index] = before.map(|other| gaps[other].saturating_add(1)).fold(gaps[index], u8::min);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ray_across_a_tube_meets_its_outside_and_then_its_bore() {
        let tube = Turned::new(&Region::rectangle(DVec2::new(0.0, 6.0), DVec2::new(20.0, 10.0)), [0.0, 20.0], 10.0);
        let meets = |x: f64, y: f64| {
            let next =
                |&x: &f64| Some(x + tube.clear_run(DVec3::new(x, y, 9.0), DVec3::X)? + 1e-4).filter(|_| x < 11.0);
            std::iter::successors(Some(x), next).last().unwrap()
        };
        assert!((-8.1..=-8.0).contains(&meets(-10.0, 6.0)));
        assert!((4.7..=4.8).contains(&meets(-4.0, 3.6)));
        assert_eq!(meets(-9.0, 10.1), f64::INFINITY);
    }
}
