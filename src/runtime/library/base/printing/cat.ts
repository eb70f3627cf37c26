import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval';
import {
  asStrings,
  type AtomicVector,
  isAtomic,
  isNumeric,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { string, stringAt } from '../../../values';
import { flagOrNa, invalidArgument, numberOrNa } from '../../arguments';
import { singleCell } from './cells';
import { type NumberStyle, singleNumberText } from './number-layout';
import { defaultSettings, numberStyle, numericOption } from './settings';
import { displayWidth } from './width';

/** Joins the items of one `cat()` call, cycling through the separators and filling lines. */
class Concatenation {
  text = '';
  private items = 0;
  private lines = 0;
  private column = 0;
  private style: NumberStyle | null = null;

  constructor(
    private readonly r: Interpreter,
    private readonly separators: readonly string[],
    /** Infinity if lines are not filled. */
    private readonly lineWidth: number,
    private readonly labels: readonly string[],
  ) {}

  /** Whether the argument is of a type that can be written. */
  add(x: RValue): boolean {
    if (x.type === 'symbol') this.item(x.name);
    else if (isAtomic(x)) for (let i = 0; i < x.length; i++) this.item(this.elementText(x, i));
    else if (x.type === 'list' || x.type === 'pairlist') {
      const isScalar = (item: RValue): boolean =>
        item.type === 'symbol' || (isAtomic(item) && item.length === 1);
      return x.data.every((element) => isScalar(element) && this.add(element));
    } else return x.type === 'NULL';
    return true;
  }

  finish(): void {
    if (this.lineWidth !== Infinity && this.column > 0) this.text += '\n';
  }

  private elementText(x: AtomicVector, index: number): string {
    if (x.type === 'double') return singleNumberText(x.at(index), (this.style ??= numberStyle(this.r)));
    if (x.type === 'complex') return singleCell(x, index, defaultSettings(this.r));
    return stringAt(x, index) ?? 'NA';
  }

  private separator(index: number): string {
    return this.separators.length === 0 ? '' : this.separators[index % this.separators.length];
  }

  private item(text: string): void {
    const before = this.items === 0 ? '' : this.separator(this.items - 1);
    if (this.lineWidth === Infinity) this.text += before + text;
    else this.fill(before, text);
    this.items++;
  }

  private fill(before: string, text: string): void {
    const width = displayWidth(text) + displayWidth(this.separator(this.items));
    if (this.items === 0) this.startLine();
    else if (this.column + width <= this.lineWidth) this.text += before;
    else {
      this.text += '\n';
      this.startLine();
    }
    this.text += text;
    this.column += width;
  }

  private startLine(): void {
    const label = this.labels.length === 0 ? '' : `${this.labels[this.lines++ % this.labels.length]} `;
    this.text += label;
    this.column = displayWidth(label);
  }
}

function lineWidthOf(c: Invocation, fill: RValue): number {
  if (!isNumeric(fill) || fill.length !== 1) throw invalidArgument('fill');
  if (fill.type === 'logical') return flagOrNa(fill) ? numericOption(c.r, 'width', 80) : Infinity;
  const width = numberOrNa(fill);
  if (width > 0) return width;
  c.warn("non-positive 'fill' argument will be ignored");
  return Infinity;
}

function textsOf(x: RValue): string[] {
  return x.type === 'NULL' ? [] : asStrings(x).data.map((text) => text ?? 'NA');
}

function cat(c: Invocation, file: RValue, sep: RValue, fill: RValue, labels: RValue, append: RValue): RValue {
  if (sep.type !== 'character') throw new RError("invalid 'sep' specification");
  if (labels.type !== 'character' && labels.type !== 'NULL') throw invalidArgument('labels');
  const output = new Concatenation(c.r, textsOf(sep), lineWidthOf(c, fill), textsOf(labels));
  const refused = c.dots.findIndex((x) => !output.add(x));
  if (refused < 0) output.finish();
  if (file.type === 'character' && file.at(0) === '') c.r.write(output.text);
  else c.r.call('.writeText', [string(output.text), file, append]);
  if (refused < 0) return NULL;
  throw new RError(`argument ${refused + 1} (type '${c.dots[refused].type}') cannot be handled by 'cat'`);
}

export const concatenation: Definition[] = [
  builtin('cat', '..., file = "", sep = " ", fill = FALSE, labels = NULL, append = FALSE', cat, {
    visibility: 'invisible',
  }),
];
