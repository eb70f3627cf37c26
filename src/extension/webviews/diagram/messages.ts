import type { CustomRequests, EnvironmentGraph, Lookup, Place } from '../../../debugger/link/custom';

export type LookupQuery = CustomRequests['rscope/lookup']['arguments'];

export type ToDiagram =
  | { kind: 'stopped'; graph: EnvironmentGraph; frameId?: number }
  | { kind: 'running' | 'ended' }
  | { kind: 'lookup'; query: LookupQuery; result: Lookup };

export type FromDiagram = { kind: 'lookup'; query: LookupQuery } | { kind: 'reveal'; place: Place };
