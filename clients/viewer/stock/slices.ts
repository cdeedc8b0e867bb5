// What the lathe leaves of a bar: for each thin slice of it, the radii between which there is material.

import type { Matrix4, Vector3 } from 'three';
import type { Tool } from '../../../protocol/types';
import { type Point2, sidesOf } from '../drawing/solids';
import { type Cuttable, OVERCUT } from './replay';

export const SLICES = 640;
/** A slice outside the part with less material than this across it is where the part was cut off. */
const PIP = 1.5;

/** Inner and outer radius, in rising order. A slice is replaced and never changed, so copies can share it. */
export type Slice = readonly Point2[];

export class Slices implements Cuttable<Slice[]> {
  private readonly pitch: number;

  constructor(
    public slices: Slice[],
    length: number,
    private readonly workToBlank: Matrix4,
  ) {
    this.pitch = length / SLICES;
  }

  copy(): Slice[] {
    return this.slices.slice();
  }

  restore(copy: Slice[]): void {
    this.slices = copy.slice();
  }

  /** The edge is convex, so what it sweeps meets each slice in one stretch. */
  cut(from: Vector3, to: Vector3, tool: Tool): void {
    if (!('edge' in tool)) return;
    const [sense, shift] = [this.workToBlank.elements[10], this.workToBlank.elements[14]];
    const placed = (at: Vector3) =>
      [...tool.edge, ...tool.edge.slice(0, 1)].map(([z, r]): Point2 => [
        ((at.z + z) * sense + shift) / this.pitch,
        at.x + r,
      ]);
    const [start, end] = [placed(from), placed(to)];
    const tracks = start.map((corner, index): [Point2, Point2] => [corner, end[index] ?? corner]);
    const swept = new Map<number, Point2>();
    for (const [[z0, r0], [z1, r1]] of [...sidesOf(start), ...sidesOf(end), ...tracks]) {
      const radiusAt = (z: number, level: number) =>
        z0 === z1 ? level : r0 + (r1 - r0) * Math.min(Math.max((z - z0) / (z1 - z0), 0), 1);
      const last = Math.min(Math.max(z0, z1) + 0.25, SLICES - 1);
      for (let slice = Math.max(Math.floor(Math.min(z0, z1) - 0.25), 0); slice <= last; slice++) {
        const radii = [radiusAt(slice - 0.25, r0), radiusAt(slice + 1.25, r1), ...(swept.get(slice) ?? [])];
        swept.set(slice, [Math.min(...radii), Math.max(...radii)]);
      }
    }
    for (const [index, [low, high]] of swept) {
      const pieces = (this.slices[index] ?? []).flatMap(([inner, outer]): Point2[] => [
        [inner, Math.min(outer, low - OVERCUT)],
        [Math.max(inner, high + OVERCUT), outer],
      ]);
      this.slices[index] = pieces.filter(([inner, outer]) => outer > inner);
    }
  }

  /** What goes on to the next setup, where the part lies between these z: not the end that stays in the chuck. */
  carried([back, front]: Point2): Slice[] {
    const isThin = (slice: Slice) => slice.reduce((sum, [inner, outer]) => sum + outer - inner, 0) < PIP;
    const first = this.slices.findLastIndex((slice, index) => (index + 0.5) * this.pitch < back && isThin(slice));
    const last = this.slices.findIndex((slice, index) => (index + 0.5) * this.pitch > front && isThin(slice));
    return this.slices.map((slice, index) => (index > first && (last < 0 || index < last) ? slice : []));
  }
}

/** The sides of the section in (z, radius), with the material on their left. */
export function outline(slices: Slice[], length: number): [Point2, Point2][] {
  const [pitch, sides] = [length / SLICES, [] as [Point2, Point2][]];
  const run = (z0: number, z1: number, [inner0, outer0]: Point2, [inner1, outer1]: Point2) => {
    sides.push([
      [z1, outer1],
      [z0, outer0],
    ]);
    if (inner0 > 0 || inner1 > 0)
      sides.push([
        [z0, inner0],
        [z1, inner1],
      ]);
  };
  for (let index = 0; index <= SLICES; index++) {
    const [before, after, z] = [slices[index - 1] ?? [], slices[index] ?? [], index * pitch];
    const meets = ([inner, outer]: Point2, [otherInner, otherOuter]: Point2 = [0, 0]) =>
      inner < otherOuter && otherInner < outer;
    if (before.length === after.length && before.every((ring, at) => meets(ring, after[at]))) {
      before.forEach((ring, at) => {
        run(z - pitch / 2, z + pitch / 2, ring, after[at] ?? ring);
      });
      continue;
    }
    // Each side is closed with a wall. Where the two walls overlap they are inside the material.
    for (const ring of before) {
      run(z - pitch / 2, z, ring, ring);
      sides.push([
        [z, ring[0]],
        [z, ring[1]],
      ]);
    }
    for (const ring of after) {
      run(z, z + pitch / 2, ring, ring);
      sides.push([
        [z, ring[1]],
        [z, ring[0]],
      ]);
    }
  }
  return sides;
}
