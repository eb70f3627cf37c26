// Stand-ins for values, in which each element is a number that tells where it was.
import {
  type Attributes,
  DoubleVector,
  isAtomic,
  isListLike,
  list,
  makeCall,
  NULL,
  type RValue,
  string,
} from '../../../runtime/values';
import { outlineOf } from '../lineage/links';
import type { Outline } from '../lineage/wording';
import type { Path } from '../parts/paths';

const STRUCTURE = ['names', 'dim', 'dimnames', 'row.names'];
const ATOMIC_TYPES = new Set(['logical', 'integer', 'double', 'complex', 'character', 'raw']);

/** A value without its elements, so that a long history does not keep them all. */
export interface Shape extends Outline {
  /** For a list, unless it is too deep to matter. */
  readonly parts?: readonly Shape[];
}

/** `depth` is the number of levels that a function looks into. */
export function shapeOf(x: RValue, depth: number): Shape {
  const outline = outlineOf(x);
  return isListLike(x) && depth > 1
    ? { ...outline, parts: x.data.map((part) => shapeOf(part, depth - 1)) }
    : outline;
}

export interface Source {
  readonly input: number;
  readonly path: Path;
  /** That of the vector which held it, for an element of an atomic one. */
  readonly type?: RValue['type'];
}

function withStructure(standIn: RValue, attributes: Attributes | null): RValue {
  return STRUCTURE.reduce((x, name) => x.withAttr(name, attributes?.get(name)), standIn);
}

export class Labels {
  private readonly wholes = new Map<RValue, Source>();
  /** The atomic vectors, in the order of their labels. */
  private readonly runs: (Source & { readonly first: number; readonly length: number })[] = [];
  private next = 1;

  /** Only a function that knows nothing of methods may be given data frames as such. */
  constructor(private readonly keepsFrames: boolean) {}

  standIn(shape: Shape, input: number, path: Path = []): RValue {
    if (shape.type === 'NULL') return NULL;
    const standIn = this.make(shape, { input, path });
    this.wholes.set(standIn, { input, path });
    return standIn;
  }

  /** Where the part of a result at `path` was. Null if it is new, and 'nowhere' for an NA that fills a gap. */
  sourceOf(result: RValue, path: Path): Source | 'nowhere' | null {
    const whole = this.wholes.get(result) ?? (path.length === 0 ? this.wholeRun(result) : undefined);
    if (whole !== undefined) return { input: whole.input, path: [...whole.path, ...path] };
    const [key, ...rest] = path;
    if (typeof key !== 'number') return null;
    if (isListLike(result)) return key < result.length ? this.sourceOf(result.at(key), rest) : null;
    const label = result.type === 'double' ? result.at(key) : NaN;
    const run = this.runs.findLast(({ first }) => first <= label);
    return run === undefined ? 'nowhere' : { ...run, path: [...run.path, label - run.first] };
  }

  private make({ type, length, attributes, parts }: Shape, { input, path }: Source): RValue {
    if (ATOMIC_TYPES.has(type)) {
      this.runs.push({ input, path, type, first: this.next, length });
      this.next += length;
      return withStructure(new DoubleVector(null, this.next - length, length), attributes);
    }
    if (type !== 'list' && type !== 'pairlist') return makeCall('part');
    const opaque: Shape = { type: 'language', length: 1, attributes: null };
    const elements = Array.from({ length }, (_, i) =>
      this.standIn(parts?.[i] ?? opaque, input, [...path, i]),
    );
    const isFrame = this.keepsFrames && attributes?.classes?.includes('data.frame');
    return withStructure(list(elements), attributes).withAttr('class', isFrame ? string('data.frame') : NULL);
  }

  /** The vector that `x` is a plain copy of. */
  private wholeRun(x: RValue): Source | undefined {
    if (!isAtomic(x) || x.type !== 'double') return undefined;
    const run = this.runs.find(({ first, length }) => first === x.at(0) && length === x.length);
    return run !== undefined && x.data.every((label, i) => label === run.first + i) ? run : undefined;
  }
}
