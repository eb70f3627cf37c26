import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Alterations } from './alterations';
import type { Pace } from './pace';
import type { Reads } from './reads';
import type { Search } from './search';
import type { Variables } from './variables';

/** What the parts of the tracer look things up in. */
export interface Records {
  readonly r: Interpreter;
  readonly reads: Reads;
  readonly search: Search;
  readonly variables: Variables;
  readonly pace: Pick<Pace, 'darkCount'>;
  readonly alterations: Alterations;
}
