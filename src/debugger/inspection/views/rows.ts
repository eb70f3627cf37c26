import type { Binding, Environment, Position } from '../../../runtime/values';
import { type Level, PIPE_INPUT } from '../stack/level';

/** A line of the Variables view. */
export interface Row {
  readonly name: string;
  /** Read anew each time, so that it shows what the console has changed. */
  readonly read: () => Binding | undefined;
  /** In place of a preview. */
  readonly text?: string;
  /** Code that gives this value in the frame that it is seen from. */
  readonly expression?: string;
  /** What to assign to in order to change it, and the environment in which that is written. */
  readonly target?: { readonly scope: Environment; readonly text: string };
  /** The environment whose binding this is. `target.text` then reads it. */
  readonly home?: Environment;
  /** The row whose value holds this one, as the element at an index or as an attribute. */
  readonly holder?: { readonly row: Row; readonly key: number | string };
  readonly location?: Position | null;
  readonly mark?: 'masked' | 'internal' | 'virtual';
}

/** `...` and `..1` can be read, but not assigned to. */
export function isDotsName(text: string): boolean {
  return /^\.\.(\.|\d+)$/.test(text);
}

/** Null unless the program is stopped at a pipe stage there. */
export function pipeInputRow({ pipeValue }: Level): Row | null {
  return pipeValue === undefined ? null : { name: PIPE_INPUT, read: () => pipeValue, expression: PIPE_INPUT };
}

/** The children of a row. */
export interface Children {
  readonly named: readonly Row[];
  readonly count: number;
  readonly element: (index: number) => Row;
}

export const NO_CHILDREN: Children = {
  named: [],
  count: 0,
  element: (index) => ({ name: `${index}`, read: () => undefined }),
};

/** What a `variablesReference` stands for. */
export interface Container {
  /** The frame that it is seen from. */
  readonly level: Level;
  readonly row: Row;
  /** For a scope, in place of the children of its row. */
  readonly children?: () => Children;
  /** The rows that the client has been sent, by name. An element of a vector has its index. */
  readonly sent: Map<string, { readonly row: Row; readonly element: number | null }>;
}
