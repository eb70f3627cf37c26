// What the parts of a rename have in common.
import type { Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { type Mention, placeOf, type Scope, type Variable } from '../analysis/model';
import type { Project } from '../project/project';

/** The rename would surely break the program. The message says why. */
export class Refusal extends Error {}

/** A span in some file. */
export interface Place extends Span {
  readonly scope: Scope;
}

/** One name that is to change, with all the variables that must change together. */
export interface Target {
  readonly project: Project;
  readonly name: string;
  readonly newName: string;
  readonly variables: readonly Variable[];
  readonly mentions: readonly Mention[];
  /** The files whose code may meet it, also in ways that cannot be followed. */
  readonly documents: readonly RDocument[];
  /** The file in which the rename was asked for. */
  readonly origin: RDocument;
}

export interface Change {
  readonly place: Place;
  readonly text: string;
  /** Why it may be no use of the variable, as a sentence. */
  readonly doubt: string | null;
}

export interface Plan {
  readonly changes: readonly Change[];
  /** Sentences on how the program may act otherwise, whichever changes are made. */
  readonly caveats: readonly string[];
}

/** Such as `on line 3 of utils.R`. */
export function where({ origin }: Target, place: { readonly scope: Scope; readonly start: number }): string {
  return `on ${placeOf(place, origin)}`;
}

export function whereCall(target: Target, { scope, node }: { scope: Scope; node: Span }): string {
  return where(target, { scope, start: node.start });
}

export function isGlobal({ variables }: Target): boolean {
  return variables.some(({ scope }) => scope.kind === 'global');
}

/** Each whole-word occurrence of `name` in `text`, as an offset. */
export function occurrencesIn(text: string, name: string): number[] {
  const isNamePart = (character = ''): boolean => /[\p{L}\p{N}._]/u.test(character);
  const found: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    if (!isNamePart(text[at - 1]) && !isNamePart(text[at + name.length])) found.push(at);
  }
  return found;
}
