import { asStrings, flagOrNa, numberOrNa, stringAt } from '../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { type NumberStyle, singleNumberText } from '../../../numeric';
import { displayWidth } from '../../../text';
import {
  type AtomicVector,
  isAtomic,
  isListLike,
  isNumeric,
  NULL,
  RError,
  type RValue,
  string,
} from '../../../values';
import { invalidArgument } from '../../support/arguments';
import { numericOption } from '../../support/options';
import { singleCell } from './cells';
import { defaultSettings, numberStyle } from './settings';

/** Joins the items of one `cat()` call, cycling through the separators and filling lines. */
class Concatenation {
  text = '';
  private separatorCount = 0;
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
  add(x: RValue, isFirst: boolean): boolean {
    if (x.type === 'NULL') return true;
    if (!isFirst) this.separate();
    if (isListLike(x) && x.length === 0) return true;
    if (x.type === 'symbol') this.item(x.name);
    if (!isAtomic(x)) return x.type === 'symbol';
    for (let i = 0; i < x.length; i++) {
      if (i > 0) this.separate();
      this.item(this.elementText(x, i));
    }
    return true;
  }

  finish(): void {
    if (this.lineWidth !== Infinity || this.separators.some((text) => text.includes('\n'))) this.text += '\n';
  }

  private elementText(x: AtomicVector, index: number): string {
    if (x.type === 'double') return singleNumberText(x.at(index), (this.style ??= numberStyle(this.r)));
    if (x.type === 'complex') return singleCell(x, index, defaultSettings(this.r));
    return stringAt(x, index) ?? 'NA';
  }

  private get separator(): string {
    return this.separators.length === 0 ? '' : this.separators[this.separatorCount % this.separators.length];
  }

  private separate(): void {
    this.text += this.separator;
    this.separatorCount++;
  }

  private item(text: string): void {
    if (this.lineWidth !== Infinity) this.makeRoom(displayWidth(text) + displayWidth(this.separator));
    this.text += text;
  }

  private makeRoom(width: number): void {
    if (this.lines === 0) this.startLine();
    if (this.separatorCount > 0 && this.column + width > this.lineWidth) {
      this.text += '\n';
      this.startLine();
    }
    this.column += width;
  }

  private startLine(): void {
    const label = this.labels.length === 0 ? '' : `${this.labels[this.lines % this.labels.length]} `;
    this.lines++;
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
  const refused = c.dots.findIndex((x, i) => !output.add(x, i === 0));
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
