// The problems, the features and the process, as rows that pick their faces.

import type { Feature } from '../../../protocol/types';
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
      {!!content.plan?.setups?.length && all.every(({ severity }) => severity === 'info') && (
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
              {problem.help && <span class="sentence faint">{problem.help.replaceAll('`', '')}</span>}
              <small>
                {problem.severity} · {problem.code}
                {problem.faces.length > 0 && ` · ${counted(problem.faces.length, 'face')}`}
              </small>
            </span>
          </Row>
          {host && problem.answers && (
            <div class="answers">
              {problem.answers.some(({ answer }) => answer.kind === 'material') && (
                <Button look="link" press={() => host({ kind: 'material' })}>
                  Choose the material…
                </Button>
              )}
              {problem.answers
                .filter(({ answer }) => answer.kind !== 'material')
                .map(({ title, answer }) => (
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

/** Features that are alike share a row, which opens when one of them is picked. */
export function Features({ content, state, picked, change }: Props) {
  const alike = new Map<string, Feature[]>();
  for (const feature of content.plan?.features ?? []) {
    const key = `${feature.name} ${sizes(feature)}`;
    alike.set(key, [...(alike.get(key) ?? []), feature]);
  }
  const first = content.plan?.features.find(({ faces }) => overlaps(faces, picked));
  const pick =
    (faces: number[]) =>
    ({ ctrlKey, metaKey }: MouseEvent) => {
      const all = ctrlKey || metaKey ? [...new Set([...state.faces, ...faces])] : faces;
      change({ faces: all, moment: undefined, playing: false });
    };
  const rows = [...alike.values()].map((group) => {
    const [[feature], faces] = [group, group.flatMap((own) => own.faces)];
    const isOpen = group.length > 1 && overlaps(faces, picked);
    return (
      feature && (
        <>
          <Row
            lit={isOpen ? faces.every((face) => picked.has(face)) : overlaps(faces, picked)}
            leads={!isOpen && feature === first}
            press={pick(faces)}
          >
            <Dot colour={ofKind(feature.kind)} />
            <span class="name" title={feature.name}>
              {feature.name}
            </span>
            {group.length > 1 && <small class="count">{group.length}</small>}
            <span class="figure">{sizes(feature)}</span>
          </Row>
          {isOpen &&
            group.map((own) => (
              <Row look="inner" lit={overlaps(own.faces, picked)} leads={own === first} press={pick(own.faces)}>
                <span class="faint">{own.id}</span>
              </Row>
            ))}
        </>
      )
    );
  });
  return <>{rows}</>;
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
            {run.setup?.jaws_program && <p class="empty">Its soft jaws are cut first, by {run.setup.jaws_program}.</p>}
            {run.setup?.operations.map(({ name, tool, faces, line, seconds, reason }, index) => (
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
                <span class="name" title={reason}>
                  {name}
                  <small>{run.setup?.tools.find(({ number }) => number === tool)?.name}</small>
                </span>
                <span class="figure">{clock(seconds)}</span>
              </Row>
            ))}
          </>
        );
      })}
    </>
  );
}
