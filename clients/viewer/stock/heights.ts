// What one mill setup leaves: the lowest that a tool has been over each point of a grid.

import { type Box3, Matrix4, Vector3 } from 'three';
import type { Tool } from '../../../protocol/types';
import { type Cuttable, OVERCUT } from './replay';

/** Points along the grid's longer side. */
export const GRID = 420;
/** Points outside the blank, on each side. */
const BORDER = 3;
/** Entries to a cell, in the table of a tool's shape. */
const FINENESS = 4;

export class Heights implements Cuttable<Float32Array> {
  /** From work coordinates to column, row and height. */
  readonly toGrid: Matrix4;
  readonly columns: number;
  readonly rows: number;
  private readonly pitch: number;
  private readonly shapes = new Map<Tool, Float32Array>();

  /** `heights` has GRID rows of GRID, and `blank` is in work coordinates. */
  constructor(
    private readonly heights: Float32Array,
    blank: Box3,
  ) {
    const size = blank.getSize(new Vector3());
    this.pitch = Math.max(size.x, size.y) / (GRID - 1 - 2 * BORDER);
    const count = (length: number) => Math.min(GRID, Math.ceil(length / this.pitch) + 1 + 2 * BORDER);
    [this.columns, this.rows] = [count(size.x), count(size.y)];
    this.toGrid = new Matrix4()
      .makeScale(1 / this.pitch, 1 / this.pitch, 1)
      .setPosition(BORDER - blank.min.x / this.pitch, BORDER - blank.min.y / this.pitch, 0);
    heights.fill(blank.max.z + this.pitch);
  }

  copy(): Float32Array {
    return this.heights.slice();
  }

  restore(copy: Float32Array): void {
    this.heights.set(copy);
  }

  cut(from: Vector3, to: Vector3, tool: Tool): void {
    const [start, end] = [from.clone().applyMatrix4(this.toGrid), to.clone().applyMatrix4(this.toGrid)];
    // A slope is cut as level steps.
    const steps =
      Math.ceil(Math.min(Math.hypot(end.x - start.x, end.y - start.y), Math.abs(end.z - start.z) / OVERCUT)) || 1;
    for (let step = 0; step < steps; step++) {
      this.sweep(start.clone().lerp(end, step / steps), start.clone().lerp(end, (step + 1) / steps), this.shape(tool));
    }
  }

  private sweep(a: Vector3, b: Vector3, shape: Float32Array): void {
    const [reach, z, dx, dy] = [shape.length / FINENESS, Math.min(a.z, b.z) - OVERCUT, b.x - a.x, b.y - a.y];
    const [inverse, heights] = [1 / (dx * dx + dy * dy || 1), this.heights];
    const first = (one: number, other: number) => Math.max(0, Math.ceil(Math.min(one, other) - reach));
    const last = (one: number, other: number) => Math.min(GRID - 1, Math.max(one, other) + reach);
    const [left, right, top] = [first(a.x, b.x), last(a.x, b.x), last(a.y, b.y)];
    for (let row = first(a.y, b.y); row <= top; row++) {
      for (let column = left; column <= right; column++) {
        const height = heights[row * GRID + column] ?? z;
        if (height <= z) continue;
        const x = column - a.x;
        const y = row - a.y;
        const along = Math.min(Math.max((x * dx + y * dy) * inverse, 0), 1);
        const entry = Math.floor(FINENESS * Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2));
        if (entry < shape.length) heights[row * GRID + column] = Math.min(height, z + (shape[entry] ?? 0));
      }
    }
  }

  /** How high the tool's underside is, by distance from its axis. */
  private shape(tool: Tool): Float32Array {
    let shape = this.shapes.get(tool);
    if (!shape) {
      const flutes = 'profile' in tool ? tool.profile.filter(([, height]) => height < tool.flute_length) : [];
      const widest = Math.max(0, ...flutes.map(([radius]) => radius));
      shape = new Float32Array(Math.ceil(FINENESS * (widest / this.pitch + 1.5))).map((_, entry) => {
        const radius = Math.min(Math.max(entry / FINENESS - 1.5, 0) * this.pitch, widest);
        const outer = flutes.findIndex(([own]) => own >= radius);
        const [[r0, h0], [r1, h1]] = [flutes[outer - 1] ?? [0, 0], flutes[outer] ?? [0, 0]];
        return r1 > r0 ? h0 + ((h1 - h0) * (radius - r0)) / (r1 - r0) : h1;
      });
      this.shapes.set(tool, shape);
    }
    return shape;
  }
}
