// What every panel is given.

import type { Content, Host } from '../content';
import type { Run } from '../run';
import type { Change, State } from '../state';

export interface Props {
  content: Content;
  runs: Run[];
  state: State;
  /** The same as `state.faces`. */
  picked: ReadonlySet<number>;
  change: Change;
  host: Host | undefined;
}
