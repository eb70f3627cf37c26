// Telling which `function` expression of a new text each one of the old has become.
import { type Call, namesOf, type Position, type RValue } from '../../runtime/values';
import type { LineMap } from '../inspection/sources/line-map';
import { codeKey, targetOf } from './code';

export interface Literal {
  readonly call: Call;
  readonly position: Position;
  /** The names that it is assigned to or passed by, such as `Account public deposit`. */
  readonly label: string;
}

/** The outermost ones. */
function literalsIn(code: RValue, label = ''): Literal[] {
  if (code.type === 'pairlist')
    return code.data.flatMap((part, i) => literalsIn(part, `${label} ${namesOf(code)?.[i]}`));
  if (code.type !== 'language') return [];
  if (code.name === 'function')
    return code.position === null ? [] : [{ call: code, position: code.position, label }];
  const target = targetOf(code);
  const within = (part: RValue, i: number): Literal[] =>
    literalsIn(part, `${label} ${target ?? code.names?.[i] ?? ''}`.trim());
  return [...literalsIn(code.fn, label), ...code.args.flatMap(within)];
}

/** `peers` are the old ones with its label, and `candidates` the new. */
function successorOf(
  old: Literal,
  peers: readonly Literal[],
  candidates: readonly Literal[],
  map: LineMap,
): Literal | undefined {
  const linesOf = ({ position }: Literal): string => JSON.stringify(map.linesFor(map.lineAt(position.start)));
  const { start, end } = map.linesFor(map.lineAt(old.position.start));
  const nearby = candidates.filter(({ position }) => {
    const line = map.to.locate(position.start).line - 1;
    return start <= line && line < end;
  });
  const neighbours = peers.filter((peer) => linesOf(peer) === linesOf(old));
  if (neighbours.length === nearby.length) return nearby[neighbours.indexOf(old)];
  if (old.label !== '' && peers.length === 1 && candidates.length === 1) return candidates[0];
  return nearby.find(({ call }) => codeKey(call) === codeKey(old.call));
}

/** Each function of the old code that is still there, at any depth, with what it is now. */
export function* matchFunctions(
  before: readonly RValue[],
  after: readonly RValue[],
  map: LineMap,
): Generator<[Literal, Literal]> {
  const [olds, news] = [before, after].map((code) => code.flatMap((part) => literalsIn(part)));
  for (const old of olds) {
    const isNamesake = ({ label }: Literal): boolean => label === old.label;
    const now = successorOf(old, olds.filter(isNamesake), news.filter(isNamesake), map);
    if (now === undefined) continue;
    yield [old, now];
    yield* matchFunctions(old.call.args.slice(0, 2), now.call.args.slice(0, 2), map);
  }
}
