import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Source } from '../../runtime/values';
import { HIT_CONDITION_HELP, parseHitCondition } from '../link/hit-condition';
import type {
  BreakpointSettings,
  FileBreakpoints,
  FilterId,
  LineBreakpoint,
  SourceText,
  TriggerSettings,
} from '../link/messages';
import { Refusal } from '../link/refusal';
import type { Coordinates } from '../inspection/sources/coordinates';
import { fileIdentity } from '../inspection/sources/files';
import { bindingPoint, offsetOf, pointsBetween, survey } from '../inspection/sources/stop-points';
import { FILTERS } from './capabilities';
import type { Texts } from './texts';

type Wanted = Pick<Dap.SourceBreakpoint, 'condition' | 'hitCondition' | 'logMessage'>;

function checkedText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  throw new Refusal(`A breakpoint's ${name} must be a string.`);
}

function checkedNumber(value: unknown, name: string): number {
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  throw new Refusal(`A breakpoint's ${name} must be a whole number.`);
}

function verdictOn({ id, hitCondition }: TriggerSettings, problem?: string): Dap.Breakpoint {
  const message = parseHitCondition(hitCondition) === null ? HIT_CONDITION_HELP : problem;
  return message === undefined ? { id, verified: true } : { id, verified: false, message, reason: 'failed' };
}

function pendingVerdictOn(breakpoint: TriggerSettings): Dap.Breakpoint {
  const verdict = verdictOn(breakpoint);
  if (!verdict.verified) return verdict;
  return { ...verdict, verified: false, message: 'This file cannot be read yet.', reason: 'pending' };
}

/** Keeps the breakpoints and answers for them on the adapter's thread, so that a busy program cannot delay the answer. */
export class BreakpointRequests {
  settings: BreakpointSettings = { files: [], functions: [], data: [], filters: { error: [] } };

  /** By group, such as a file, the id of each breakpoint as it was last set. */
  private readonly ids = new Map<string, Map<string, number>>();
  private readonly files = new Map<string, FileBreakpoints>();
  /** By path, the breakpoints in files that could not be read, until the program loads those. */
  private readonly pending = new Map<string | null, { source: Dap.Source; placed: LineBreakpoint[] }>();
  private lastId = 0;
  private surveyed: Source | null = null;

  constructor(
    private readonly coordinates: Coordinates,
    private readonly texts: Texts,
  ) {}

  setLines({ source, breakpoints, lines }: Dap.SetBreakpointsArguments): Dap.SetBreakpointsResponse['body'] {
    const { coordinates } = this;
    const wanted: Dap.SourceBreakpoint[] = breakpoints ?? lines?.map((line) => ({ line })) ?? [];
    const [path, content] = [this.texts.fileOf(source), this.texts.read(source)];
    if (path === null && content === null) {
      const message = 'This code is in no file, and has not been shown in this session.';
      return { breakpoints: wanted.map(() => ({ verified: false, message, reason: 'failed' })) };
    }
    const identity = path === null ? `text ${source.sourceReference}` : fileIdentity(path);
    const placed = this.identify(identity, wanted, ({ line, column }) => ({
      line: coordinates.ownLine(checkedNumber(line, 'line')),
      column:
        column === undefined || column === null
          ? undefined
          : coordinates.ownColumn(checkedNumber(column, 'column')),
    }));
    this.files.set(identity, { path, text: content?.text ?? null, breakpoints: placed });
    this.settings = { ...this.settings, files: [...this.files.values()] };
    if (content === null) {
      this.pending.set(path, { source, placed });
      return { breakpoints: placed.map(pendingVerdictOn) };
    }
    this.pending.delete(path);
    return { breakpoints: placed.map((breakpoint) => this.bind(breakpoint, source, content)) };
  }

  /** Gives the verdicts on the breakpoints that were pending in a file which the program has now read. */
  noteLoad(path: string, text: string): Dap.Breakpoint[] {
    const { source = {}, placed = [] } = this.pending.get(path) ?? {};
    this.pending.delete(path);
    return placed.map((breakpoint) => this.bind(breakpoint, source, { text, path }));
  }

  locations({
    source,
    line,
    column,
    endLine = line,
    endColumn,
  }: Dap.BreakpointLocationsArguments): Dap.BreakpointLocationsResponse['body'] {
    const { coordinates } = this;
    const content = this.texts.read(source);
    if (content === null) return { breakpoints: [] };
    const whole = this.survey(content);
    const from = offsetOf(
      whole,
      coordinates.ownLine(checkedNumber(line, 'line')),
      column === undefined ? 1 : coordinates.ownColumn(column),
    );
    const to = offsetOf(
      whole,
      coordinates.ownLine(endLine),
      endColumn === undefined ? Infinity : coordinates.ownColumn(endColumn) + 1,
    );
    const points = pointsBetween(whole, from, to).filter(
      (point, i, all) => point.start !== all[i - 1]?.start,
    );
    return {
      breakpoints: points
        .map((point) => coordinates.range(point))
        .map((range) => ({ line: range.line, column: range.column })),
    };
  }

  setFunctions({
    breakpoints,
  }: Dap.SetFunctionBreakpointsArguments): Dap.SetFunctionBreakpointsResponse['body'] {
    const functions = this.identify('functions', breakpoints, ({ name }) => ({
      name: (checkedText(name, 'name') ?? '')
        .trim()
        .replace(/\(\)$/, '')
        .replace(/^`(.*)`$/, '$1'),
    }));
    this.settings = { ...this.settings, functions: functions.filter(({ name }) => name !== '') };
    return {
      breakpoints: functions.map((entry) =>
        verdictOn(entry, entry.name === '' ? 'Name a function.' : undefined),
      ),
    };
  }

  setData({ breakpoints }: Dap.SetDataBreakpointsArguments): Dap.SetDataBreakpointsResponse['body'] {
    const data = this.identify('data', breakpoints, ({ dataId, accessType = 'write' }) => {
      const [, serial, name = ''] = /^(-?\d+):([^]+)$/.exec(checkedText(dataId, 'dataId') ?? '') ?? [];
      return { serial: Number(serial), name, access: accessType };
    });
    this.settings = { ...this.settings, data: data.filter(({ name }) => name !== '') };
    return {
      breakpoints: data.map((entry) =>
        verdictOn(entry, entry.name === '' ? 'This names no variable.' : undefined),
      ),
    };
  }

  setFilters({
    filters = [],
    filterOptions = [],
  }: Dap.SetExceptionBreakpointsArguments): Dap.SetExceptionBreakpointsResponse['body'] {
    const wanted: Dap.ExceptionFilterOptions[] = [
      ...filters.map((filterId) => ({ filterId })),
      ...(filterOptions ?? []),
    ];
    const chosen: Partial<Record<FilterId, string[]>> = {};
    const breakpoints = wanted.map(({ filterId, condition }): Dap.Breakpoint => {
      const known = FILTERS.find(({ filter }) => filter === filterId);
      if (known === undefined) return { verified: false, message: `There is no filter '${filterId}'.` };
      const names = (checkedText(condition, 'condition') ?? '')
        .replace(/^\s*c\((.*)\)\s*$/, '$1')
        .match(/[^\s,"'`]+/g);
      chosen[known.filter] = [...(chosen[known.filter] ?? []), ...(names ?? [])];
      return { verified: true };
    });
    this.settings = { ...this.settings, filters: chosen };
    return { breakpoints };
  }

  /** A breakpoint that is set again unchanged keeps its id, and with it its hit count. */
  private identify<Given extends Wanted, Place>(
    group: string,
    wanted: readonly Given[],
    placeOf: (given: Given) => Place,
  ): (Place & TriggerSettings)[] {
    const [before, now] = [this.ids.get(group), new Map<string, number>()];
    const identified = wanted.map((given) => {
      const settings = {
        ...placeOf(given),
        condition: checkedText(given.condition, 'condition'),
        hitCondition: checkedText(given.hitCondition, 'hitCondition'),
        logMessage: checkedText(given.logMessage, 'logMessage'),
      };
      const key = JSON.stringify(settings);
      const id = (now.has(key) ? undefined : before?.get(key)) ?? ++this.lastId;
      now.set(key, id);
      return { ...settings, id };
    });
    this.ids.set(group, now);
    return identified;
  }

  private bind(breakpoint: LineBreakpoint, source: Dap.Source, content: SourceText): Dap.Breakpoint {
    const point = bindingPoint(this.survey(content), breakpoint.line, breakpoint.column);
    if (point === undefined) return verdictOn(breakpoint, 'There is no code to stop at from this line on.');
    const { line, column } = this.coordinates.range(point);
    return { ...verdictOn(breakpoint), source, line, column };
  }

  private survey({ text, path }: SourceText): Source {
    if (this.surveyed?.text !== text || this.surveyed.path !== path)
      this.surveyed = survey(text, path).source;
    return this.surveyed;
  }
}
