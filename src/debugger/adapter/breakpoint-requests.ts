import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Source } from '../../runtime/values';
import { HIT_CONDITION_HELP, parseHitCondition } from '../link/hit-condition';
import type {
  BreakpointSettings,
  FileBreakpoints,
  FilterId,
  Launch,
  TriggerSettings,
} from '../link/messages';
import { Refusal } from '../link/refusal';
import type { Coordinates } from '../inspection/sources/coordinates';
import { fileIdentity, readLaunched } from '../inspection/sources/files';
import { bindingPoint, offsetOf, pointsBetween, survey } from '../inspection/sources/stop-points';
import { FILTERS } from './capabilities';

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

/** Keeps the breakpoints and answers for them on the adapter's thread, so that a busy program cannot delay the answer. */
export class BreakpointRequests {
  settings: BreakpointSettings = { files: [], functions: [], data: [], filters: { error: [] } };
  launch: Pick<Launch, 'program' | 'encoding'> | null = null;
  /** The texts that the editor has not saved, by path. */
  readonly unsaved = new Map<string, string>();

  /** By group, such as a file, the id of each breakpoint as it was last set. */
  private readonly ids = new Map<string, Map<string, number>>();
  private readonly files = new Map<string, FileBreakpoints>();
  private lastId = 0;
  private surveyed: Source | null = null;

  constructor(
    private readonly coordinates: Coordinates,
    /** By their `sourceReference`. */
    private readonly texts: ReadonlyMap<number, string>,
  ) {}

  setLines({ source, breakpoints, lines }: Dap.SetBreakpointsArguments): Dap.SetBreakpointsResponse['body'] {
    const { coordinates } = this;
    const wanted: Dap.SourceBreakpoint[] = breakpoints ?? lines?.map((line) => ({ line })) ?? [];
    const { path, text } = this.open(source);
    if (path === null && text === null) {
      const message = 'This code is in no file, and has not been shown in this session.';
      return { breakpoints: wanted.map(() => ({ verified: false, message })) };
    }
    const identity = path === null ? `text ${source.sourceReference}` : fileIdentity(path);
    const placed = this.identify(identity, wanted, ({ line, column }) => ({
      line: coordinates.ownLine(checkedNumber(line, 'line')),
      column:
        column === undefined || column === null
          ? undefined
          : coordinates.ownColumn(checkedNumber(column, 'column')),
    }));
    this.files.set(identity, { path, text, breakpoints: placed });
    this.settings = { ...this.settings, files: [...this.files.values()] };
    const answer = (breakpoint: (typeof placed)[number]): Dap.Breakpoint => {
      if (text === null) return { ...verdictOn(breakpoint, 'This file cannot be read.'), reason: 'pending' };
      const point = bindingPoint(this.survey(text, path), breakpoint.line, breakpoint.column);
      if (point === undefined) return verdictOn(breakpoint, 'There is no code to stop at from this line on.');
      const { line, column } = coordinates.range(point);
      return { ...verdictOn(breakpoint), source, line, column };
    };
    return { breakpoints: placed.map(answer) };
  }

  locations({
    source,
    line,
    column,
    endLine = line,
    endColumn,
  }: Dap.BreakpointLocationsArguments): Dap.BreakpointLocationsResponse['body'] {
    const { coordinates } = this;
    const { path, text } = this.open(source);
    if (text === null) return { breakpoints: [] };
    const whole = this.survey(text, path);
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

  /** A reference outranks a path, since the file may no longer hold that text. */
  private open({ path: given, sourceReference }: Dap.Source): Pick<FileBreakpoints, 'path' | 'text'> {
    if (sourceReference) return { path: null, text: this.texts.get(sourceReference) ?? null };
    const path = given === undefined ? null : this.coordinates.ownPath(given);
    return { path, text: path === null ? null : (this.unsaved.get(path) ?? readLaunched(path, this.launch)) };
  }

  private survey(text: string, path: string | null): Source {
    if (this.surveyed?.text !== text || this.surveyed.path !== path)
      this.surveyed = survey(text, path).source;
    return this.surveyed;
  }
}
