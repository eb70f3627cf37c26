// The builtins that only move elements about. To learn where one came from, the builtin is run again on labels.
import { type ArgumentNames, isAtomic, isVector, MISSING, NULL, type RValue } from '../../../runtime/values';
import {
  type Hop,
  type Lineage,
  lostAt,
  onTo,
  originAt,
  type Rerun,
  type Sought,
  type Traced,
} from '../lineage/lineage';
import { changeText, outlineOf } from '../lineage/links';
import type { Site } from '../lineage/site';
import { causeNote, isMadeText, MADE_TEXT, makingText, nameOf, scalarText } from '../lineage/wording';
import { flawOf } from '../parts/flaws';
import { childAt, sizeOf } from '../parts/paths';
import { formalsTaking, type KernelArguments } from './kernel-call';
import { Labels, type Shape, shapeOf } from './labels';

interface Mover {
  /** The formals whose elements it moves. `..1` is the first input, and `..n` the last. */
  readonly data: readonly string[];
  /** How many levels of a list it looks into. */
  readonly depth?: number;
  readonly takesFrames?: boolean;
}

const movers = (names: string, mover: Mover): [string, Mover][] =>
  names.split(' ').map((name) => [name, mover]);

const FRAME_SHORTCUTS =
  '.quickCells .quickRows .quickWholeRows .quickSetColumn .quickSetColumns .quickSetCells .quickFrame .quickStack';

const MOVERS = new Map<string, Mover>([
  ...movers('[ [[ $ .subset .subset2', { data: ['..1'] }),
  ...movers('[<- [[<- $<-', { data: ['..1', '..n'] }),
  ...movers('c cbind rbind', { data: ['...'] }),
  ...movers('rep rep.int rep_len rev.default t.default drop length<- as.list.default', { data: ['x'] }),
  ...movers('.slices .splitByFactor', { data: ['x'] }),
  ...movers('.quickDiagonal .quickSetDiagonal .mirrored', { data: ['x', 'value'] }),
  ...movers('.quickSpread', { data: ['STATS'] }),
  ...movers('matrix array', { data: ['data'] }),
  ...movers('aperm.default', { data: ['a'] }),
  ...movers('ifelse', { data: ['yes', 'no'] }),
  ...movers('unlist simplify2array .simplifyAsAsked .quickColumns', {
    data: ['x', 'results'],
    depth: Infinity,
  }),
  ...movers(FRAME_SHORTCUTS, {
    data: ['x', 'columns', 'value', 'values', 'pieces'],
    depth: 3,
    takesFrames: true,
  }),
]);

const OPTIONS_AMONG_DOTS = ['recursive', 'use.names'];

/** What is moved, or what says where to. */
type Operand = { readonly shape: Shape; readonly lineage: Lineage } | Traced | null;

/** The element of a subscript that gave the element `index` of a result. */
function steeringIndex(
  kernel: string,
  subscript: RValue,
  index: number,
  resultLength: number | null,
): number {
  if (subscript.type !== 'logical' || kernel === 'ifelse')
    return sizeOf(subscript) === resultLength ? index : -1;
  const picks = Array.from(subscript.data.keys()).filter((i) => subscript.at(i) !== 0);
  return picks[index % picks.length] ?? -1;
}

class Rearrangement implements Lineage {
  constructor(
    private readonly kernel: string,
    private readonly operands: readonly Operand[],
    private readonly names: ArgumentNames,
    private readonly resultLength: number | null,
    private readonly site: Site | null,
  ) {}

  back(sought: Sought, rerun: Rerun): Hop {
    const { kernel, operands, site } = this;
    const labels = new Labels(MOVERS.get(kernel)?.takesFrames ?? false);
    const absent = kernel === 'ifelse' ? NULL : MISSING;
    const values = operands.map((operand, i) =>
      operand === null ? absent : 'shape' in operand ? labels.standIn(operand.shape, i) : operand.value,
    );
    const result = rerun(kernel, values, this.names);
    if (result === undefined || sizeOf(result) !== (this.resultLength ?? sizeOf(result)))
      return lostAt(site, `rscope cannot tell where ${nameOf(site)} took this from`);
    const source = labels.sourceOf(result, sought.path);
    if (source === 'nowhere') return this.gap(sought);
    if (source === null)
      return originAt(site, kernel.endsWith('<-') ? changeText(site) : makingText(site, sought.value));
    if (isMadeText(sought.value, source.type)) return originAt(site, MADE_TEXT);
    return onTo(operands[source.input]?.lineage as Lineage, source.path, sought);
  }

  /** No input had this element. The subscript that asked for it may itself be NA. */
  private gap({ path, value }: Sought): Hop {
    const { kernel, site } = this;
    const subscript = this.onlySubscript;
    const index = steeringIndex(kernel, subscript?.value ?? NULL, path[0] as number, this.resultLength);
    if (subscript === null || index < 0) return originAt(site, makingText(site, value));
    const element = childAt(subscript.value, index) as RValue;
    if (flawOf(element) === null) {
      const missed = `${nameOf(site)} finds no element ${scalarText(element)}, and gives NA`;
      return originAt(site, site?.isOperation ? missed : makingText(site, value));
    }
    const cause = { operand: subscript.site, outline: outlineOf(subscript.value), index, element, others: 0 };
    return {
      kind: 'on',
      from: subscript.lineage,
      sought: { path: [index], value: element },
      note: causeNote(site, value, cause),
    };
  }

  /** The one vector that says which elements to take, if the others say to take all. */
  private get onlySubscript(): Traced | null {
    if (this.kernel !== '[' && this.kernel !== 'ifelse') return null;
    const isSubscript = (operand: Operand, i: number): operand is Traced =>
      operand !== null && 'value' in operand && isAtomic(operand.value) && this.names?.[i] !== 'drop';
    const subscripts = this.operands.filter(isSubscript);
    return subscripts.length === 1 ? subscripts[0] : null;
  }
}

/** `shapeBefore` is that of the first input, which a replacement may have changed in place. */
export function rearranging(
  call: KernelArguments,
  resultLength: number | null,
  shapeBefore: Shape | null,
): Lineage | undefined {
  const { name, inputs, names, site } = call;
  const mover = MOVERS.get(name);
  if (mover === undefined) return undefined;
  const formals = formalsTaking(call);
  const rolesOf = (i: number): string[] => [
    formals[i],
    ...(i === 0 ? ['..1'] : []),
    ...(i === inputs.length - 1 ? ['..n'] : []),
  ];
  const isData = (i: number): boolean =>
    !OPTIONS_AMONG_DOTS.includes(names?.[i] ?? '') && rolesOf(i).some((role) => mover.data.includes(role));
  const subject = inputs[0]?.value ?? NULL;
  if (mover.data[0] === '..1' && !isVector(subject) && subject !== NULL) return undefined;
  const operands = inputs.map((input, i): Operand => {
    if (input === null || !isData(i)) return input;
    return {
      shape: (i === 0 && shapeBefore) || shapeOf(input.value, mover.depth ?? 1),
      lineage: input.lineage,
    };
  });
  return new Rearrangement(name, operands, names, resultLength, site);
}
