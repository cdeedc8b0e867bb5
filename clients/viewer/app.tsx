// The whole viewer: the picture, and the panels round it.

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Status } from './content';
import { Picture } from './drawing/picture';
import { Stage, VIEWS } from './drawing/stage';
import { Button } from './panels/controls';
import { Card, toggledSection, Toolbar } from './panels/overlays';
import type { Props } from './panels/props';
import { faults, Sidebar } from './panels/sidebar';
import { Timeline, toggledPlay } from './panels/timeline';

/** A pointer that moves more pixels than this is turning the part, not picking. */
const CLICK_SLACK = 4;
const KEY_TURN = Math.PI / 12;

export function App(given: Omit<Props, 'picked'> & { status: Status }) {
  const { content, runs, state, status, change, host } = given;
  const props = { ...given, picked: useMemo(() => new Set(state.faces), [state.faces]) };
  const colouring =
    state.colouring ?? (faults(content.plan).some(({ faces }) => faces.length > 0) ? 'problems' : 'features');
  const [canvas, triad] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const [picture, setPicture] = useState<Picture | null>();
  useEffect(() => {
    try {
      if (canvas.current && triad.current) setPicture(new Picture(new Stage(canvas.current, triad.current)));
    } catch {
      setPicture(null);
    }
  }, []);
  useLayoutEffect(() => picture?.draw(content, runs, state, colouring));

  const pressed = useRef([0, 0]);
  const pick = (event: MouseEvent) => {
    const [x = 0, y = 0] = pressed.current;
    if (Math.hypot(event.clientX - x, event.clientY - y) > CLICK_SLACK) return;
    const face = picture?.faceAt(event);
    const kept = event.ctrlKey || event.metaKey || event.shiftKey ? state.faces : [];
    const feature = content.plan?.features.find(({ faces }) => face !== undefined && faces.includes(face));
    if (face === undefined) change({ faces: kept });
    else if (event.detail === 2 && feature) change({ faces: [...new Set([...kept, ...feature.faces])] });
    else change({ faces: kept.includes(face) ? kept.filter((other) => other !== face) : [...kept, face] });
  };
  const changes = {
    e: { edges: !state.edges },
    s: toggledSection(state),
    ' ': toggledPlay(state, runs),
    Escape: { faces: [] },
  };
  const views = { 1: VIEWS.iso, 2: VIEWS.top, 3: VIEWS.front, 4: VIEWS.right, f: undefined };
  const turns = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] } as const;
  const key = (event: KeyboardEvent) => {
    const isIn = <T extends object>(keys: T, name: PropertyKey): name is keyof T => Object.hasOwn(keys, name);
    const name: PropertyKey = event.key;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (isIn(changes, name)) change(changes[name]);
    else if (isIn(views, name)) picture?.fit(views[name]);
    else if (isIn(turns, name)) picture?.stage.orbit(turns[name][0] * KEY_TURN, turns[name][1] * KEY_TURN);
    else return;
    event.preventDefault();
  };
  const isBackplot = !content.plan && content.programs.length > 0;
  return (
    <div class="viewer">
      <main>
        <div class={status.failure === undefined ? 'picture' : 'picture stale'}>
          <canvas
            ref={canvas}
            tabIndex={0}
            aria-label="The part. Arrow keys turn it."
            onPointerDown={({ clientX, clientY }) => (pressed.current = [clientX, clientY])}
            onClick={pick}
            onKeyDown={key}
          />
          <canvas ref={triad} class="triad" width={144} height={144} aria-hidden="true" />
          <Toolbar {...props} colouring={colouring} picture={picture ?? undefined} />
          <Card {...props} />
          {runs.some(({ path }) => path.truncated) && (
            <p class="notice">The program goes on past the last point that is drawn.</p>
          )}
          {picture === null && <p class="notice">The picture needs WebGL 2, which is off here.</p>}
          {status.working !== undefined && (
            <p class="notice working">
              <span class="sentence">{status.working}…</span>
              <Button look="link" press={() => host?.({ kind: 'cancel' })}>
                Cancel
              </Button>
            </p>
          )}
          {status.settings !== undefined && (
            <p class="notice failure" role="alert">
              <span class="sentence">This plan is by the last good settings. {status.settings}</span>
            </p>
          )}
          {status.failure !== undefined && (
            <p class="notice failure" role="alert">
              <span class="sentence">{status.failure}</span>
              <Button look="link" press={() => host?.({ kind: 'retry' })}>
                Try again
              </Button>
            </p>
          )}
        </div>
        <Timeline {...props} />
      </main>
      {!isBackplot && <Sidebar {...props} />}
    </div>
  );
}
