// Looking at the stopped program.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Stop } from '../engine/stop';
import { bindingRow } from '../inspection/children';
import { completions } from '../inspection/completions';
import { exceptionInfo } from '../inspection/explanations';
import type { Row } from '../inspection/rows';
import { scopesOf } from '../inspection/scopes';
import { Refusal } from '../link/refusal';
import type { Handlers } from '.';

function dataBreakpointRow(
  stop: Stop,
  { variablesReference, name, frameId }: Dap.DataBreakpointInfoArguments,
): Row | null {
  if (variablesReference) return stop.variables.find({ variablesReference, name }).row;
  const home = stop.stack.entry(frameId).scope.env.where(name);
  return home === null ? null : bindingRow(stop, home, name);
}

export const inspectionRequests = {
  stackTrace(
    { stack },
    { startFrame = 0, levels = 0 }: Dap.StackTraceArguments,
  ): Dap.StackTraceResponse['body'] {
    const stackFrames = stack.frames(Math.max(0, startFrame), levels > 0 ? levels : Infinity);
    return { stackFrames, totalFrames: stack.entries.length };
  },

  scopes(stop, { frameId }: Dap.ScopesArguments): Dap.ScopesResponse['body'] {
    return { scopes: scopesOf(stop, stop.stack.entry(frameId)) };
  },

  variables(stop, args: Dap.VariablesArguments): Dap.VariablesResponse['body'] {
    return { variables: stop.variables.list(args) };
  },

  source({ run }, { source, sourceReference }: Dap.SourceArguments): Dap.SourceResponse['body'] {
    return {
      content: run.engine.sources.textOf(source?.sourceReference ?? sourceReference),
      mimeType: 'text/x-r',
    };
  },

  locations({ run }, { locationReference }: Dap.LocationsArguments): Dap.LocationsResponse['body'] {
    const { handles, sources } = run.engine;
    const position = handles.locations.get(locationReference);
    return { source: sources.describe(position.source), ...sources.coordinates.range(position) };
  },

  exceptionInfo(stop): Dap.ExceptionInfoResponse['body'] {
    const { event, reason } = stop.scene;
    if (event.kind === 'signal' || event.kind === 'uncaught') return exceptionInfo(stop, event);
    if (reason?.reason === 'promise')
      return { exceptionId: 'promise', description: reason.description, breakMode: 'always' };
    throw new Refusal('The program is not stopped at a condition.');
  },

  completions(
    { run, stack },
    { frameId, text, line, column }: Dap.CompletionsArguments,
  ): Dap.CompletionsResponse['body'] {
    const { coordinates } = run.engine.sources;
    const current = text.split('\n')[line === undefined ? 0 : coordinates.ownLine(line) - 1] ?? '';
    const typed = current.slice(0, coordinates.ownColumn(column) - 1);
    return { targets: completions(run, stack.entry(frameId).scope, typed) };
  },

  dataBreakpointInfo(stop, args: Dap.DataBreakpointInfoArguments): Dap.DataBreakpointInfoResponse['body'] {
    const row = dataBreakpointRow(stop, args);
    if (row?.home === undefined)
      return { dataId: null, description: 'Only a variable of an environment can be watched.' };
    const binding = row.read();
    const isPromise = typeof binding === 'object' && binding.type === 'promise';
    return {
      dataId: `${row.home.serial}:${row.name}`,
      description: `${row.name} in ${stop.run.origins.of(row.home).name}`,
      accessTypes: isPromise ? ['read', 'write', 'readWrite'] : ['write'],
      canPersist: false,
    };
  },
} satisfies Handlers;
