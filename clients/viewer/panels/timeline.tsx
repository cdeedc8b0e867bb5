// Plays a setup, and scrubs through it.

import { useEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '../run';
import { lineAt, type State } from '../state';
import { clock, cutting } from '../words';
import { Button, Icon } from './controls';
import type { Props } from './props';

const SPEEDS = [1, 5, 20, 100];
/** A slow frame moves the tool no farther than this many seconds of the viewer's time would. */
const LONGEST_FRAME = 0.25;

/** From the start, if it is at the end. */
export function toggledPlay({ moment, playing }: State, runs: Run[]): Partial<State> {
  const setup = moment?.setup ?? 0;
  const time = moment && moment.time < (runs[setup]?.seconds ?? 0) ? moment.time : 0;
  return runs[setup] ? { playing: !playing, moment: { setup, time }, faces: [] } : {};
}

export function Timeline({ content, runs, state, change, host }: Props) {
  const { moment, playing } = state;
  const [setup, [speed, setSpeed]] = [moment?.setup ?? 0, useState(20)];
  const run = runs[setup];
  const time = useRef(0);
  time.current = moment?.time ?? 0;
  useEffect(() => {
    if (!playing || !run) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const next = time.current + speed * Math.min(Math.max(now - before, 0) / 1000, LONGEST_FRAME);
      before = now;
      change({ moment: { setup, time: Math.min(next, run.seconds) }, playing: next < run.seconds });
      frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
    };
  }, [playing, run, speed]);
  if (!run) return null;

  const line = moment && lineAt(run, moment);
  const operation = run.operationOfLine(line ?? 0);
  const tool = moment && run.path.tools[run.heading(moment.time)];
  const cut = run.setup?.operations[operation];
  const doing = cut ? `${cut.name} · ${cutting(cut.conditions)}` : run.lines[(line ?? 0) - 1];
  const set = (next: Partial<State>) => () => {
    change(next);
  };
  return (
    <div class="timeline">
      <div class="choices">
        {content.plan && (
          <div class="group">
            <Button on={!moment} press={set({ moment: undefined, playing: false })}>
              Part
            </Button>
            {runs.map(({ seconds }, index) => (
              <Button
                on={index === moment?.setup}
                press={set({ moment: { setup: index, time: seconds }, playing: false })}
              >
                Setup {index + 1}
              </Button>
            ))}
          </div>
        )}
        <span class="doing">{moment && moment.time < run.seconds && `T${String(tool)} · ${doing ?? ''}`}</span>
        {moment && content.plan && (
          <div class="group">
            <Button on={state.stock} press={set({ stock: !state.stock })}>
              Stock
            </Button>
            <Button on={state.paths} press={set({ paths: !state.paths })}>
              Paths
            </Button>
          </div>
        )}
      </div>
      <Button label={playing ? 'Pause' : 'Play'} look="main" press={set(toggledPlay(state, runs))}>
        <Icon name={playing ? 'pause' : 'play'} />
      </Button>
      <div class="track">
        {(run.spans.length > 0 ? run.spans : [undefined]).map((_, index) => (
          <i
            class={index === operation ? 'now' : undefined}
            style={{ flexGrow: run.spans[index] ? run.secondsOf(index) : 1 }}
          />
        ))}
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={clock(time.current)}
          min={0}
          max={run.seconds}
          step="any"
          value={time.current}
          onInput={({ currentTarget }) => {
            const next = { setup, time: currentTarget.valueAsNumber };
            change({ moment: next, faces: [] });
            host?.({ kind: 'follow', place: run.placeOf(lineAt(run, next)) });
          }}
        />
      </div>
      <span class="figure">
        {clock(time.current)} / {clock(run.seconds)}
      </span>
      <Button
        label="Speed"
        press={() => {
          setSpeed(SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] ?? 1);
        }}
      >
        {speed}×
      </Button>
    </div>
  );
}
