// A setup's G-code. Only the lines in view are in the page.

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { atLine, lineAt, overlaps } from '../state';
import { Button } from './controls';
import type { Props } from './props';

const LINE_HEIGHT = 19;
const LINES_DRAWN = 110;
const WORDS = /(\(.*?\)|;.*|[A-Za-z][-+.\d]+)/;
const LOOKS: Record<string, string> = { '(': 'comment', ';': 'comment', G: 'g', M: 'm', T: 'm', F: 'rate', S: 'rate' };

export function Code({ runs, state: { moment, faces }, picked, change, host }: Props) {
  const cutting = runs.findIndex((run) => run.setup?.operations.some((cut) => overlaps(cut.faces, picked)));
  const setup = moment?.setup ?? Math.max(cutting, 0);
  const run = runs[setup];
  const cuts = run?.setup?.operations.map((cut) => overlaps(cut.faces, picked)) ?? [];
  const current = run && moment ? lineAt(run, moment) : undefined;
  const sought = current ?? run?.setup?.operations[cuts.indexOf(true)]?.line;
  const [view, [first, setFirst]] = [useRef<HTMLDivElement>(null), useState(0)];
  useLayoutEffect(() => {
    const [list, top] = [view.current, ((sought ?? 1) - 1) * LINE_HEIGHT];
    if (list && sought && (top < list.scrollTop || top + LINE_HEIGHT > list.scrollTop + list.clientHeight)) {
      list.scrollTop = top - list.clientHeight / 3;
    }
  }, [sought, faces]);
  if (!run) return <p class="empty">There is no program.</p>;

  const go = (line: number) => {
    change(atLine(run, setup, line));
    host?.({ kind: 'follow', place: run.placeOf(line) });
  };
  const step = (event: KeyboardEvent) => {
    const lines = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20 }[event.key];
    if (lines === undefined) return;
    event.preventDefault();
    go(Math.min(Math.max((current ?? 0) + lines, 1), run.lines.length));
  };
  return (
    <div class="code">
      <div class="files">
        {runs.map((other, index) => (
          <Button
            on={index === setup}
            press={() => {
              change(atLine(other, index, 1));
            }}
          >
            {other.setup?.program}
          </Button>
        ))}
        {host && (
          <Button
            look="link"
            press={() => {
              host({ kind: 'open', place: run.placeOf(sought ?? 1) });
            }}
          >
            Open in editor
          </Button>
        )}
      </div>
      <div
        ref={view}
        class="lines"
        role="listbox"
        aria-label="G-code"
        tabIndex={0}
        onKeyDown={step}
        onScroll={({ currentTarget }) => {
          setFirst(Math.floor(currentTarget.scrollTop / LINE_HEIGHT));
        }}
      >
        <div
          style={{
            height: `${String(run.lines.length * LINE_HEIGHT)}px`,
            paddingTop: `${String(first * LINE_HEIGHT)}px`,
          }}
        >
          {run.lines.slice(first, first + LINES_DRAWN).map((text, index) => {
            const line = first + index + 1;
            return (
              <div
                key={line}
                role="option"
                class={cuts[run.operationOfLine(line)] ? 'cuts' : undefined}
                aria-selected={line === current}
                onClick={() => {
                  go(line);
                }}
              >
                <span class="number">{line}</span>
                {text.split(WORDS).map((word) => (
                  <span class={LOOKS[word.charAt(0).toUpperCase()]}>{word}</span>
                ))}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
