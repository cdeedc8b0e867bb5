//! A height map. Heights are 16-bit and rounded up, so that a row is lowered or searched eight cells at a time.

use glam::{DVec2, DVec3};
use rayon::prelude::*;

use super::lattice::Lattice;
use crate::geom::Bounds;

/// Over the largest side of the workpiece.
const CELLS: f64 = 200_000.0;
const LEAST_PITCH: f64 = 0.08;
const EMPTY: i16 = i16::MIN;
const STEPS: f64 = 65_000.0;
/// Tiles of 4, 16 and 64 cells a side, as powers of two. A ray that is above one crosses it in a step.
const TILES: [u32; 3] = [2, 4, 6];
const RISE_STEPS: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct Relief {
    lattice: Lattice,
    bottom: f64,
    step: f64,
    cells: Vec<i16>,
}

/// A relief that no longer changes, and can be seen from any side.
#[derive(Clone, Debug)]
pub(super) struct Settled {
    relief: Relief,
    /// For each size of tile, how many there are in a row, and the highest cell of each.
    peaks: [(usize, Vec<i16>); 3],
}

impl Relief {
    /// `height` is minus infinity where there is nothing.
    pub(super) fn new(bounds: Bounds, height: impl Fn(DVec2) -> f64 + Sync) -> Self {
        let size = bounds.size();
        let pitch = (size.element_product() / size.min_element().max(1e-9) / CELLS).sqrt().max(LEAST_PITCH);
        let lattice = Lattice::over(bounds.min.truncate(), bounds.max.truncate(), pitch);
        let mut relief = Self { lattice, bottom: bounds.min.z, step: size.z.max(1.0) / STEPS, cells: Vec::new() };
        let mut cells = vec![EMPTY; lattice.len()];
        cells.par_chunks_mut(lattice.columns).enumerate().for_each(|(row, cells)| {
            let first = lattice.centre(row * lattice.columns);
            for (column, cell) in cells.iter_mut().enumerate() {
                *cell = relief.level(height(first + DVec2::X * (column as f64 * pitch)));
            }
        });
        relief.cells = cells;
        relief
    }

    fn level(&self, z: f64) -> i16 {
        let steps = ((z - self.bottom) / self.step + 0.999) as u16;
        (i32::from(steps) + i32::from(EMPTY)) as i16
    }

    fn height(&self, level: i16) -> f64 {
        match level {
            EMPTY => f64::NEG_INFINITY,
            _ => self.bottom + (f64::from(level) - f64::from(EMPTY)) * self.step,
        }
    }

    pub(crate) fn pitch(&self) -> f64 {
        self.lattice.pitch
    }

    pub(crate) fn at(&self, at: DVec2) -> f64 {
        self.height(self.lattice.index(at).map_or(EMPTY, |index| self.cells[index]))
    }

    pub(crate) fn top(&self) -> f64 {
        self.height(peak(&self.cells))
    }

    /// The greatest height within `radius` of a segment.
    pub(crate) fn highest(&self, a: DVec2, b: DVec2, radius: f64) -> f64 {
        self.height(self.lattice.spans(a, b, radius).map(|span| peak(&self.cells[span])).max().unwrap_or(EMPTY))
    }

    /// The tops of the cells within `radius` of a segment that stand above `z`.
    pub(crate) fn above(&self, a: DVec2, b: DVec2, radius: f64, z: f64) -> impl Iterator<Item = DVec3> + '_ {
        let level = self.level(z);
        let rows = self.lattice.spans(a, b, radius).filter(move |span| peak(&self.cells[span.clone()]) > level);
        rows.flatten().filter(move |&index| self.cells[index] > level).map(|index| self.summit(index))
    }

    /// As `above`, but for each row only the middle one of its highest cells.
    pub(crate) fn ridge(&self, a: DVec2, b: DVec2, radius: f64, z: f64) -> impl Iterator<Item = DVec3> + '_ {
        let level = self.level(z);
        self.lattice.spans(a, b, radius).filter_map(move |span| {
            let row = &self.cells[span.clone()];
            let highest = Some(peak(row)).filter(|&highest| highest > level)?;
            let first = row.iter().position(|&cell| cell == highest)?;
            let run = row[first..].iter().take_while(|&&cell| cell == highest).count();
            Some(self.summit(span.start + first + run / 2))
        })
    }

    fn summit(&self, index: usize) -> DVec3 {
        self.lattice.centre(index).extend(self.height(self.cells[index]))
    }

    /// The corners of the box round all that stands above `z`.
    pub(crate) fn extent_above(&self, z: f64) -> Option<(DVec2, DVec2)> {
        let (level, columns) = (self.level(z), self.lattice.columns);
        let ends =
            self.cells.chunks(columns).enumerate().filter(|(_, row)| peak(row) > level).flat_map(|(number, row)| {
                let ends = [row.iter().position(|&cell| cell > level), row.iter().rposition(|&cell| cell > level)];
                ends.into_iter().flatten().map(move |column| self.lattice.centre(number * columns + column))
            });
        ends.map(|at| (at - self.pitch(), at + self.pitch())).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// Takes all within `radius` of a segment down to `z`.
    pub(crate) fn lower(&mut self, a: DVec2, b: DVec2, radius: f64, z: f64) {
        let level = self.level(z);
        for span in self.lattice.spans(a, b, radius) {
            self.cells[span].iter_mut().for_each(|cell| *cell = level.min(*cell));
        }
    }

    /// A table for `carve`. `rise` is the height of an end above its tip at a distance, and never falls.
    pub(crate) fn gauge(&self, radius: f64, rise: impl Fn(f64) -> f64) -> Vec<i16> {
        let distance = |entry: usize| radius * ((entry + 1).min(RISE_STEPS) as f64 / RISE_STEPS as f64).sqrt();
        (0..=RISE_STEPS).map(|entry| (rise(distance(entry)) / self.step + 0.999) as i16).collect()
    }

    /// As `lower`, with an end that is not flat.
    pub(crate) fn carve(&mut self, a: DVec2, b: DVec2, radius: f64, z: f64, gauge: &[i16]) {
        let (level, pitch, along) = (self.level(z), self.lattice.pitch, b - a);
        let (forward, scale) = (along / along.length_squared().max(1e-18), RISE_STEPS as f64 / (radius * radius));
        for span in self.lattice.spans(a, b, radius) {
            let mut offset = self.lattice.centre(span.start) - a;
            for cell in &mut self.cells[span] {
                if *cell > level {
                    let apart = offset - along * offset.dot(forward).clamp(0.0, 1.0);
                    let entry = ((apart.length_squared() * scale) as u32 as usize).min(RISE_STEPS);
                    *cell = level.saturating_add(gauge[entry]).min(*cell);
                }
                offset.x += pitch;
            }
        }
    }

    pub(super) fn settled(self) -> Settled {
        let Lattice { columns, rows, .. } = self.lattice;
        let peaks = TILES.map(|power| {
            let (side, across) = (1 << power, columns.div_ceil(1 << power));
            let mut peaks = vec![EMPTY; across * rows.div_ceil(side)];
            for (row, cells) in self.cells.chunks(columns).enumerate() {
                for (tile, cells) in peaks[row / side * across..].iter_mut().zip(cells.chunks(side)) {
                    *tile = peak(cells).max(*tile);
                }
            }
            (across, peaks)
        });
        Settled { relief: self, peaks }
    }
}

fn peak(cells: &[i16]) -> i16 {
    cells.iter().copied().fold(EMPTY, i16::max)
}

impl Settled {
    pub(super) fn covers(&self, point: DVec3) -> bool {
        point.z <= self.relief.at(point.truncate())
    }

    /// How far a ray surely runs above the relief. `None` if it starts beneath.
    pub(super) fn clear_run(&self, from: DVec3, direction: DVec3) -> Option<f64> {
        let lattice = &self.relief.lattice;
        let at = lattice.scaled(from.truncate());
        let (column, row) = (at.x as u32 as usize, at.y as u32 as usize);
        if at.min_element() < 0.0 || column >= lattice.columns || row >= lattice.rows {
            return Some(lattice.pitch);
        }
        let cell = self.relief.height(self.relief.cells[row * lattice.columns + column]);
        if from.z <= cell {
            return None;
        }
        let tiles = TILES.into_iter().zip(&self.peaks).map(|(power, (across, peaks))| {
            (power, self.relief.height(peaks[(row >> power) * across + (column >> power)]))
        });
        // A ray along Z never leaves its cell.
        let sideways = direction.z.abs() < 1.0 - 1e-12;
        let (power, height) = tiles.take_while(|&(_, peak)| sideways && from.z > peak).last().unwrap_or((0, cell));
        let leave = |place: f64, index: usize, speed: f64| {
            let edge = ((index >> power) + usize::from(speed > 0.0)) << power;
            if speed.abs() < 1e-9 { f64::INFINITY } else { (edge as f64 - place) * lattice.pitch / speed }
        };
        let land = if direction.z < -1e-9 { (height - from.z) / direction.z } else { f64::INFINITY };
        Some(leave(at.x, column, direction.x).min(leave(at.y, row, direction.y)).min(land))
    }
}
