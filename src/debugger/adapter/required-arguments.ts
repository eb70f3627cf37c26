import { Refusal } from '../link/refusal';

type Kind = 'a string' | 'a number' | 'an object' | 'an array';

const ROW = { variablesReference: 'a number', name: 'a string' } as const;
const FRAME = { frameId: 'a number' } as const;
const FILE = { path: 'a string' } as const;
const BREAKPOINTS = { breakpoints: 'an array' } as const;

/** What each request cannot do without. There is only one thread, so none needs its id. */
const REQUIRED = new Map<string, Readonly<Record<string, Kind>>>([
  ['setBreakpoints', { source: 'an object' }],
  ['breakpointLocations', { source: 'an object', line: 'a number' }],
  ['setFunctionBreakpoints', BREAKPOINTS],
  ['setDataBreakpoints', BREAKPOINTS],
  ['dataBreakpointInfo', { name: 'a string' }],
  ['scopes', FRAME],
  ['restartFrame', FRAME],
  ['stepInTargets', FRAME],
  ['variables', { variablesReference: 'a number' }],
  ['locations', { locationReference: 'a number' }],
  ['evaluate', { expression: 'a string' }],
  ['completions', { text: 'a string', column: 'a number' }],
  ['setVariable', { ...ROW, value: 'a string' }],
  ['setExpression', { expression: 'a string', value: 'a string' }],
  ['rscope/run', { text: 'a string' }],
  ['rscope/reload', FILE],
  ['rscope/isOutdated', FILE],
  ['rscope/unsaved', FILE],
  ['rscope/lookup', { environment: 'a number', name: 'a string' }],
  ['rscope/whereForced', ROW],
  ['rscope/goTo', { moment: 'a number' }],
  ['rscope/openTable', ROW],
  ['rscope/tablePage', { tableId: 'a number', firstRow: 'a number', rowCount: 'a number' }],
]);

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : `a ${typeof value}`;
}

export function checkArguments(command: string, args: Readonly<Record<string, unknown>>): void {
  if (kindOf(args) !== 'an object') throw new Refusal(`The arguments of '${command}' must be an object.`);
  for (const [name, kind] of Object.entries(REQUIRED.get(command) ?? {})) {
    if (kindOf(args[name]) !== kind)
      throw new Refusal(`The request '${command}' needs '${name}', as ${kind}.`);
  }
}
