// Keeps the 3-D scene in step with the content and the state.

import { Box3, Group, Matrix4, type Plane, Vector3 } from 'three';
import { type Colouring, faceColours } from '../colours';
import type { Content } from '../content';
import type { Run } from '../run';
import { lineAt, type Moment, type State } from '../state';
import { Workpiece } from '../stock/workpiece';
import { Machine } from './machine';
import { Part } from './part';
import { discard, matrixOf, place } from './solids';
import { type Stage, VIEWS } from './stage';

/** A lathe is seen as its operator sees a slant bed: Z to the right, X up. */
const LATHE = new Matrix4().set(0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1);
const LATHE_VIEW = VIEWS.front.clone().setX(0.45).setZ(0.35);
/** Of the work's size, shown round it for the tool and the fixtures. */
const MARGIN = 0.07;

/** A turned part is seen more from its side, so that its grooves show. */
function firstView({ plan }: Content): Vector3 {
  const axis = new Vector3(...(plan?.part.axis?.direction ?? []));
  return VIEWS.iso.clone().addScaledVector(axis, -0.6 * VIEWS.iso.dot(axis));
}

export class Picture {
  private readonly work = new Group();
  /** In part coordinates. */
  private readonly held = new Group();
  private readonly planes: Plane[] = [];
  private content?: Content;
  private runs: Run[] = [];
  private part?: Part;
  private workpiece?: Workpiece;
  private machine?: Machine;
  private run?: Run;
  /** The camera is moved only when this changes, so a new export keeps it. */
  private framed?: number;
  private painted: unknown[] = [];

  constructor(readonly stage: Stage) {
    this.work.name = 'axes';
    stage.scene.add(this.work.add(this.held));
  }

  draw(content: Content, runs: Run[], state: State, colouring: Colouring): void {
    if (content !== this.content) this.load(content, runs);
    const run = state.moment && runs[state.moment.setup];
    if (run !== this.run) this.mount(run);
    this.paint(state, colouring);
    this.part?.showEdges(state.edges);
    this.part?.section(state.section);
    if (this.workpiece) this.workpiece.visible = false;
    if (run && state.moment) this.play(run, state.moment, state);
    const framed = run ? state.moment?.setup : -1;
    if (framed !== this.framed && (this.part ?? this.machine)) {
      this.framed = framed;
      this.fit(run?.path.machine === 'lathe' ? LATHE_VIEW : run ? VIEWS.iso : firstView(content));
    }
    this.stage.redraw();
  }

  fit(from?: Vector3): void {
    this.held.updateWorldMatrix(true, false);
    const own = (this.run && this.workpiece?.box) ?? this.part?.box;
    const box = own?.clone().applyMatrix4(this.held.matrixWorld) ?? new Box3();
    if (!own && this.machine) box.copy(this.machine.box).applyMatrix4(this.work.matrixWorld);
    this.stage.fit(this.run ? box.expandByScalar(MARGIN * box.min.distanceTo(box.max)) : box, from);
  }

  faceAt(event: MouseEvent): number | undefined {
    return this.part?.faceAt(this.stage.rayAt(event));
  }

  private load(content: Content, runs: Run[]): void {
    [this.content, this.runs] = [content, runs];
    discard(this.part);
    this.workpiece?.discard();
    this.workpiece = undefined;
    this.part = content.mesh && new Part(content.mesh, this.planes);
    if (this.part) this.held.add(this.part);
  }

  private mount(run: Run | undefined): void {
    discard(this.machine);
    this.run = run;
    this.machine = run && new Machine(run);
    if (this.machine) this.work.add(this.machine);
    place(this.work, run?.path.machine === 'lathe' ? LATHE : new Matrix4());
    place(this.held, run?.setup ? matrixOf(run.setup.to_machine) : new Matrix4());
  }

  private paint({ faces, moment }: State, colouring: Colouring): void {
    const [plan, inputs] = [this.content?.plan, [this.part, faces, colouring, moment === undefined]];
    if (inputs.every((input, index) => input === this.painted[index])) return;
    this.painted = inputs;
    const colours = plan ? faceColours(plan, colouring) : new Map<number, string>();
    const seeThrough = moment ? [] : [...faces, ...(colouring === 'problems' ? colours.keys() : [])];
    this.part?.paint(colours, new Set(faces), new Set(seeThrough));
  }

  private play(run: Run, moment: Moment, { paths, stock }: State): void {
    const isWhole = moment.time >= run.seconds && moment.line === undefined;
    const own = isWhole ? undefined : run.spans[run.operationOfLine(lineAt(run, moment))];
    this.machine?.show(moment.time, paths ? (own ?? [0, run.path.moves.length - 1]) : undefined);
    const blank = this.content?.plan?.stock;
    if (!stock || !blank || !this.part) return;
    if (!this.workpiece) this.held.add((this.workpiece = new Workpiece(blank, this.runs, this.part.box, this.planes)));
    this.workpiece.visible = true;
    this.workpiece.seek(moment.setup, run.position(moment.time));
  }
}
