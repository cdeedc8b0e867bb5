// What the user has chosen to look at. Every panel and the picture are drawn from it.

import type { Colouring } from './colours';
import type { Run } from './run';

export interface Section {
  axis: 0 | 1 | 2;
  /** Of the way through the part. */
  share: number;
}

/** A moment of one setup. */
export interface Moment {
  setup: number;
  time: number;
  /** The line that was picked, which may make no move. */
  line?: number;
}

export interface State {
  /** Until it is chosen: by problem if there is one, else by feature. */
  colouring?: Colouring;
  edges: boolean;
  section?: Section;
  faces: number[];
  /** Without one, the finished part is shown. */
  moment?: Moment;
  playing: boolean;
  stock: boolean;
  paths: boolean;
}

export type Change = (change: Partial<State>) => void;

export const FIRST: State = { edges: true, faces: [], playing: false, stock: true, paths: true };

export const lineAt = (run: Run, { time, line }: Moment): number => line ?? run.path.lines[run.heading(time)] ?? 1;

/** Goes to the end of a line, and picks the faces that its operation cuts. */
export function atLine(run: Run, setup: number, line: number): Partial<State> {
  const faces = run.setup?.operations[run.operationOfLine(line)]?.faces ?? [];
  return { moment: { setup, time: run.timeAfter(line), line }, faces, playing: false };
}

export const overlaps = (one: readonly number[], other: ReadonlySet<number>): boolean =>
  one.some((face) => other.has(face));
