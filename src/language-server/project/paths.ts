// The files that a piece of code may name, as far as its text shows.
import { type CallNode, type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { chainOf, type Scope } from '../analysis/model';
import { argumentNamed, calleeName, nameOf, stringOf, unnamedArguments } from '../analysis/nodes';

/** These stand in a path for the root that here() finds, and for any script in a folder or below it. */
export const ROOT = '\0root';
export const ANY_FILE = '\0file';
export const ANY_FILE_BELOW = '\0below';

const MAX_PATHS = 1000;
const MAX_DEPTH = 12;

function isTrue(node: Node | null): boolean {
  if (node?.kind !== 'constant') return nameOf(node) === 'T';
  return node.value.type === 'logical' && node.value.at(0) === 1;
}

function joined(pieces: readonly (readonly string[])[], separator: string): string[] {
  if (pieces.length === 0) return [];
  return [
    ...pieces.reduce((heads, tails) =>
      heads.flatMap((head) => tails.map((tail) => head + separator + tail)).slice(0, MAX_PATHS),
    ),
  ];
}

function pathsOfCall(call: CallNode, pathsIn: (node: Node | null) => string[]): string[] {
  const pieces = unnamedArguments(call).map(pathsIn);
  // A first piece that is computed is most often the script's own folder.
  const anchored = pieces.map((piece, i) =>
    i === 0 && piece.length === 0 && pieces.length > 1 ? ['.'] : piece,
  );
  const listed = (folders: string[], isRecursive: boolean): string[] =>
    joined([folders, [isRecursive ? ANY_FILE_BELOW : ANY_FILE]], '/');
  switch (calleeName(call)) {
    case 'c':
    case 'list':
      return pieces.flat();
    case 'normalizePath':
    case 'path.expand':
    case 'sort':
    case 'test_path':
      return joined(pieces, '/');
    case 'file.path':
    case 'path':
      return joined(anchored, '/');
    case 'paste0':
      return joined(anchored, '');
    case 'paste':
      return joined(anchored, stringOf(argumentNamed(call, 'sep')) ?? ' ');
    case 'here':
    case 'proj_path':
      return joined([[ROOT], ...pieces], '/');
    case 'Sys.glob':
      return pieces.flat().map((pattern) => pattern.replace(/[^/]*\*[^/]*$/, ANY_FILE));
    case 'dir_ls':
      return listed(pieces[0] ?? ['.'], isTrue(argumentNamed(call, 'recurse')));
    case 'list.files':
    case 'dir': {
      const folder = argumentNamed(call, 'path') ?? unnamedArguments(call)[0] ?? null;
      const isFull = folder !== null && isTrue(argumentNamed(call, 'full.names', 'full'));
      return listed(isFull ? pathsIn(folder) : ['.'], isTrue(argumentNamed(call, 'recursive')));
    }
    default:
      return [];
  }
}

/** Empty if they cannot be told. A variable stands for all that it is given in this file. */
export function pathsOf(node: Node | null, scope: Scope, depth = 0): string[] {
  if (node === null || depth > MAX_DEPTH) return [];
  const pathsIn = (part: Node | null): string[] => pathsOf(part, scope, depth + 1);
  if (node.kind === 'call') return node.bracket === '(' ? pathsOfCall(node, pathsIn) : pathsIn(node.callee);
  if (node.kind !== 'name') {
    const text = stringOf(node);
    return text === null ? (operandsOf(node, '(') ?? []).flatMap(pathsIn) : [text.replaceAll('\\', '/')];
  }
  const variable = chainOf(scope)
    .find(({ variables }) => variables.has(node.name))
    ?.variables.get(node.name);
  const earlier =
    variable?.definitions.filter(({ value }) => value !== null && value.end <= node.start) ?? [];
  return earlier
    .flatMap(({ value, mention }) => pathsOf(value, mention.scope, depth + 1))
    .slice(0, MAX_PATHS);
}
