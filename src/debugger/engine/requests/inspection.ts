// Looking at the stopped program.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { valueOnShow } from '../../inspection/stack/events';
import type { Origins } from '../../inspection/values/origins';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Handles } from '../../inspection/views/handles';
import type { Row } from '../../inspection/views/rows';
import { scopesOf } from '../../inspection/views/scopes';
import type { Variables } from '../../inspection/views/variables';
import type { Scene } from '../../replay/goals';
import type { Handlers } from './handlers';

export interface InspectionNeeds {
  readonly scene: Scene;
  readonly stack: CallStack;
  readonly variables: Variables;
  readonly origins: Origins;
  readonly sources: SourceCatalog;
  readonly locations: Handles['locations'];
}

function dataBreakpointRow(
  { stack, variables }: InspectionNeeds,
  { variablesReference, name, frameId }: Dap.DataBreakpointInfoArguments,
): Row | null {
  if (variablesReference) return variables.find({ variablesReference, name }).row;
  const home = stack.entry(frameId).scope.env.where(name);
  return home === null ? null : variables.bindingRow(home, name);
}

export function inspectionRequests(needs: InspectionNeeds): Handlers {
  const { scene, stack, variables, origins, sources, locations } = needs;
  return {
    stackTrace({ startFrame = 0, levels = 0 }: Dap.StackTraceArguments): Dap.StackTraceResponse['body'] {
      const stackFrames = stack.frames(Math.max(0, startFrame), levels > 0 ? levels : Infinity);
      return { stackFrames, totalFrames: stack.entries.length };
    },

    scopes({ frameId }: Dap.ScopesArguments): Dap.ScopesResponse['body'] {
      const entry = stack.entry(frameId);
      const onShow = entry === stack.entries[0] ? valueOnShow(scene.event) : null;
      const extra: Row[] =
        onShow === null ? [] : [{ name: onShow.name, read: () => onShow.value, mark: 'virtual' }];
      return { scopes: scopesOf(variables, origins, entry.scope, extra) };
    },

    variables(args: Dap.VariablesArguments): Dap.VariablesResponse['body'] {
      return { variables: variables.list(args) };
    },

    locations({ locationReference }: Dap.LocationsArguments): Dap.LocationsResponse['body'] {
      const position = sources.current(locations.get(locationReference));
      return { source: sources.describe(position.source), ...sources.coordinates.range(position) };
    },

    dataBreakpointInfo(args: Dap.DataBreakpointInfoArguments): Dap.DataBreakpointInfoResponse['body'] {
      const row = dataBreakpointRow(needs, args);
      if (row?.home === undefined)
        return { dataId: null, description: 'Only a variable of an environment can be watched.' };
      if (row.home.isForeign)
        return { dataId: null, description: 'This variable is in GNU R, which does not tell of its writes.' };
      const binding = row.read();
      const isPromise = typeof binding === 'object' && binding.type === 'promise';
      return {
        dataId: `${row.home.serial}:${row.name}`,
        description: `${row.name} in ${origins.of(row.home).name}`,
        accessTypes: isPromise ? ['read', 'write', 'readWrite'] : ['write'],
        canPersist: false,
      };
    },
  };
}
