// The viewer's one entry for its hosts: VS Code's webview, and report.html.

import { render } from 'preact';
import { App } from './app';
import type { Content, Host, Place, Status } from './content';
import { Run } from './run';
import { atLine, type Change, FIRST } from './state';
import STYLE from './style.css';

export class Viewer {
  private readonly root: ShadowRoot;
  private content: Content = { title: '', toolpaths: [], programs: [] };
  private runs: Run[] = [];
  private status: Status = {};
  private state = FIRST;

  /** It fills the element. The page's style and its own leave each other alone. */
  constructor(
    element: HTMLElement,
    private readonly host?: Host,
  ) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.root = element.attachShadow({ mode: 'open' });
    this.root.adoptedStyleSheets = [sheet];
  }

  /** The camera stays, and so does all else that still means something. */
  show(content: Content, status: Status = {}): void {
    // Whoever watches a setup keeps it, and the camera, until the new plan comes.
    if (status.working !== undefined && this.state.moment) return this.report(status);
    const faces = content.revision === this.content.revision ? this.state.faces : [];
    const [before, old] = [this.state.moment, this.runs];
    [this.content, this.runs, this.status] = [content, Run.all(content), status];
    const setup = content.plan ? before?.setup : 0;
    const run = this.runs[setup ?? -1];
    const time = before && before.time < (old[before.setup]?.seconds ?? 0) ? before.time : Infinity;
    const moment = run && { setup: setup ?? 0, time: Math.min(time, run.seconds) };
    this.change({ faces, moment, playing: false });
  }

  report(status: Status): void {
    this.status = status;
    this.change({});
  }

  pickFaces(faces: number[]): void {
    this.change({ faces, moment: undefined, playing: false });
  }

  pickLine(place: Place): void {
    this.runs.forEach((run, setup) => {
      const line = run.lineOf(place);
      if (line !== undefined) this.change(atLine(run, setup, line));
    });
  }

  private readonly change: Change = (change) => {
    const { content, runs, status, host } = this;
    this.state = { ...this.state, ...change };
    render(<App {...{ content, runs, status, host }} state={this.state} change={this.change} />, this.root);
  };
}
