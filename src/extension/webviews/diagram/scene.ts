import type { EnvironmentGraph, GraphFrame, Lookup, Place } from '../../../debugger/link/custom';

/** Everything that one drawing of the diagram depends on. */
export interface Scene {
  graph: EnvironmentGraph;
  /** The selected frame, where lookups start. */
  frame?: GraphFrame;
  lookup?: Lookup & { name: string };
  /** Environments brought out of a fold, and those that show all their bindings. */
  readonly unfolded: Set<number>;
  readonly opened: Set<number>;
}

/** What the user can do in the drawing. */
export interface Gestures {
  selectFrame(frame: GraphFrame): void;
  lookUp(name: string): void;
  reveal(place: Place): void;
  unfold(environments: readonly number[]): void;
  toggleBindings(environment: number): void;
}

export function foundIn({ lookup }: Scene): number | undefined {
  return lookup?.found ? lookup.searched.at(-1) : undefined;
}
