// The problems, the features and the process, as rows that pick their faces.

import { ofKind, SEVERITIES } from '../colours';
import { lineAt, overlaps } from '../state';
import { clock, counted, sizes } from '../words';
import { Button, Dot, Row } from './controls';
import type { Props } from './props';

export function Problems({ content, picked, change, host }: Props) {
  const all = content.plan?.diagnostics ?? [];
  const first = all.find(({ faces }) => overlaps(faces, picked));
  return (
    <>
      {all.every(({ severity }) => severity === 'info') && (
        <p class="empty">No problems. This part can be made as drawn.</p>
      )}
      {all.map((problem) => (
        <div class="problem">
          <Row
            lit={overlaps(problem.faces, picked)}
            leads={problem === first}
            press={() => {
              change({ faces: problem.faces, moment: undefined, playing: false });
            }}
          >
            <Dot colour={SEVERITIES[problem.severity]} />
            <span>
              <span class="sentence">{problem.message}</span>
              {problem.help && <span class="sentence faint">{problem.help}</span>}
              <small>
                {problem.severity} · {problem.code}
                {problem.faces.length > 0 && ` · ${counted(problem.faces.length, 'face')}`}
              </small>
            </span>
          </Row>
          {host && problem.answers && (
            <div class="answers">
              {problem.answers.map(({ title, answer }) => (
                <Button
                  look="link"
                  press={() => {
                    host({ kind: 'answer', answer });
                  }}
                >
                  {title}
                </Button>
              ))}
            </div>
          )}
        </div>
      ))}
    </>
  );
}

export function Features({ content, state, picked, change }: Props) {
  const all = content.plan?.features ?? [];
  const first = all.find(({ faces }) => overlaps(faces, picked));
  return (
    <>
      {all.map((feature) => (
        <Row
          lit={overlaps(feature.faces, picked)}
          leads={feature === first}
          look={feature.parent ? 'inner' : undefined}
          press={({ ctrlKey, metaKey }) => {
            const faces = ctrlKey || metaKey ? [...new Set([...state.faces, ...feature.faces])] : feature.faces;
            change({ faces, moment: undefined, playing: false });
          }}
        >
          <Dot colour={ofKind(feature.kind)} />
          <span class="name" title={feature.id}>
            {feature.name}
          </span>
          <span class="figure">{sizes(feature)}</span>
        </Row>
      ))}
    </>
  );
}

export function Process({ runs, state: { moment }, picked, change }: Props) {
  if (runs.length === 0) return <p class="empty">There is no program.</p>;
  return (
    <>
      {runs.map((run, setup) => {
        const isShown = moment?.setup === setup;
        const isWhole = isShown && moment.time >= run.seconds && moment.line === undefined;
        const current = isShown && !isWhole ? run.operationOfLine(lineAt(run, moment)) : -1;
        return (
          <>
            <Row
              lit={isWhole}
              look="heading"
              press={() => {
                change({ moment: { setup, time: run.seconds }, faces: [], playing: false });
              }}
            >
              <span class="name">
                Setup {setup + 1} <span class="faint">{run.path.machine}</span>
              </span>
              <span class="figure">{clock(run.seconds)}</span>
            </Row>
            {run.setup?.operations.map(({ name, tool, faces, line }, index) => (
              <Row
                lit={moment ? index === current : overlaps(faces, picked)}
                leads={index === current}
                press={() => {
                  change({
                    moment: { setup, time: run.timeAt(run.spans[index]?.[1] ?? 0), line },
                    faces,
                    playing: false,
                  });
                }}
              >
                <span class="station">T{tool}</span>
                <span class="name">
                  {name}
                  <small>{run.setup?.tools.find(({ number }) => number === tool)?.name}</small>
                </span>
                <span class="figure">{clock(run.secondsOf(index))}</span>
              </Row>
            ))}
          </>
        );
      })}
    </>
  );
}
