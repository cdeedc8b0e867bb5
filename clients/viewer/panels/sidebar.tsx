// The column beside the picture: the verdict, time and cost, what the last save changed, and the lists.

import { useState } from 'preact/hooks';
import type { Changes, Document } from '../../../protocol/types';
import type { Status } from '../content';
import { blank, changed, clock, counted } from '../words';
import { Code } from './code';
import { Button, stepThroughRows } from './controls';
import { Features, Problems, Process } from './lists';
import type { Props } from './props';

const TABS = { Problems, Features, Process, 'G-code': Code };
const MOST_CHANGES = 3;

export const faults = (plan?: Document) => plan?.diagnostics.filter(({ severity }) => severity !== 'info') ?? [];

function verdict(plan: Document | undefined, { working, failure, settings }: Status): [string, string] {
  const errors = faults(plan).filter(({ severity }) => severity === 'error').length;
  if (working !== undefined) return ['working', 'Planning'];
  if (failure !== undefined || !plan?.setups?.length) return ['error', 'No program'];
  if (settings !== undefined) return ['error', 'Old settings'];
  if (errors > 0) return ['error', counted(errors, 'error')];
  return faults(plan).length > 0
    ? ['warning', `Verified, ${counted(faults(plan).length, 'warning')}`]
    : ['ready', 'Verified'];
}

export function Sidebar(props: Props & { status: Status }) {
  const { content, host, status } = props;
  const { plan, changes } = content;
  const [chosen, choose] = useState<keyof typeof TABS>();
  const tab = chosen ?? (faults(plan).length > 0 ? 'Problems' : 'Features');
  const [Panel, [look, word]] = [TABS[tab], verdict(plan, status)];
  const counts: Partial<Record<string, number>> = { Problems: faults(plan).length, Features: plan?.features.length };
  const ask = (kind: 'material' | 'post' | 'export' | 'release') => () => host?.({ kind });
  const material = plan?.material && `${plan.material.name}${plan.material.assumed ? ' (assumed)' : ''}`;
  return (
    <aside>
      <header>
        <h1>{content.title}</h1>
        <span class={`verdict ${look}`} role="status">
          {word}
        </span>
        <p>
          {host && material ? (
            <Button look="link" press={ask('material')}>
              {material}
            </Button>
          ) : (
            material
          )}
          {plan?.stock && ` · ${blank(plan.stock)}`}
        </p>
      </header>
      <dl>
        <Figure name="Machine time" value={plan?.seconds} step={changes?.seconds} show={clock} />
        <Figure
          name={['Cost a part', plan?.cost?.currency].filter(Boolean).join(', ')}
          value={plan?.cost?.per_part}
          step={changes?.cost}
          show={(cost) => cost.toFixed(2)}
        />
        <Figure name="Setups" value={plan?.setups?.length} show={String} />
      </dl>
      {changes && <LastSave {...props} changes={changes} />}
      <nav role="tablist">
        {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
          <button
            role="tab"
            aria-selected={name === tab}
            onClick={() => {
              choose(name);
            }}
          >
            {name}
            {!!counts[name] && <small>{counts[name]}</small>}
          </button>
        ))}
      </nav>
      <div class="panel" role="tabpanel" onKeyDown={stepThroughRows}>
        <Panel {...props} />
      </div>
      {host && (
        <footer>
          <Button look="solid" press={ask('post')}>
            Post…
          </Button>
          <Button look="solid" press={ask('export')}>
            Save G-code…
          </Button>
          <Button look="main" press={ask('release')}>
            Release
          </Button>
        </footer>
      )}
    </aside>
  );
}

interface FigureProps {
  name: string;
  value: number | undefined;
  /** Since the save before. */
  step?: number;
  show: (value: number) => string;
}

function Figure({ name, value, step = 0, show }: FigureProps) {
  const shown = show(Math.abs(step));
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        {value === undefined ? '–' : show(value)}
        {shown !== show(0) && <small class={step > 0 ? 'worse' : 'better'}>{(step > 0 ? '+' : '−') + shown}</small>}
      </dd>
    </div>
  );
}

function LastSave({ changes, change }: Props & { changes: Changes }) {
  const all = changed(changes);
  if (all.length === 0) return null;
  const told = all.slice(0, MOST_CHANGES).map(({ text }) => text);
  return (
    <button
      class="changes"
      onClick={() => {
        change({ faces: all.flatMap(({ faces }) => faces), moment: undefined, playing: false });
      }}
    >
      <b>Last save</b> {told.join('; ')}
      {all.length > told.length && `; ${String(all.length - told.length)} more`}
    </button>
  );
}
