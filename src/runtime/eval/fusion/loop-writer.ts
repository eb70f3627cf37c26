// Writing the JavaScript loop that computes a shape.
import { floorDivide, integerToDouble, MAX_INTEGER, modulo, NA_INTEGER, power } from '../../numeric';
import { CodeWriter } from '../code-writer';
import type { Branch, Shape } from './shape';

/**
 * Fills part of `out` from the operands that a `Formula` of this shape holds. Integer arithmetic gives up,
 * with false, at an NA or an overflow.
 */
export type Loop = (out: Float64Array | Int32Array, formula: object, from: number, to: number) => boolean;

type Template = (x: string, y: string) => string;

const ARITHMETIC: Readonly<Record<string, Template>> = {
  '+': (x, y) => `${x} + ${y}`,
  '-': (x, y) => `${x} - ${y}`,
  '*': (x, y) => `${x} * ${y}`,
  '/': (x, y) => `${x} / ${y}`,
  '^': (x, y) => `power(${x}, ${y})`,
  '%%': (x, y) => `modulo(${x}, ${y})`,
  '%/%': (x, y) => `floorDivide(${x}, ${y})`,
  square: (x) => `${x} * ${x}`,
  negate: (x) => `-${x}`,
};

function isNa(shape: Shape, element: string): string {
  return shape.type === 'double' ? `${element} !== ${element}` : `${element} === ${NA_INTEGER}`;
}

export class LoopWriter extends CodeWriter {
  private readonly prologue: string[] = [];

  loopFor(shape: Branch): Loop {
    this.block('for (let i = from; i < to; i++)', () => {
      if (shape.type === 'double') this.line(`out[i] = ${this.double(shape, 'formula')};`);
      else if (shape.type === 'integer') this.writeInteger(shape);
      else this.writeComparison(shape);
    });
    this.line('return true;');
    const source = ['return (function (out, formula, from, to) {', ...this.prologue, ...this.lines, '});'];
    return this.run(source, { floorDivide, integerToDouble, modulo, power }) as Loop;
  }

  private writeInteger({ operation, left, right }: Branch): void {
    const [x, y] = [this.element(left, 'formula.left'), this.element(right, 'formula.right')];
    const result = this.temporary(ARITHMETIC[operation](x, y));
    const fits = `${result} <= ${MAX_INTEGER} && ${result} >= -${MAX_INTEGER}`;
    this.line(`if (${isNa(left, x)} || ${isNa(right, y)} || !(${fits})) return false;`);
    this.line(`out[i] = ${result};`);
  }

  private writeComparison({ operation, left, right }: Branch): void {
    const [x, y] = [this.element(left, 'formula.left'), this.element(right, 'formula.right')];
    this.line(`out[i] = ${isNa(left, x)} || ${isNa(right, y)} ? ${NA_INTEGER} : +(${x} ${operation} ${y});`);
  }

  private double(shape: Shape, path: string): string {
    const element = this.element(shape, path);
    const mayBeNa = shape.type === 'integer' && shape.form === 'stored';
    return mayBeNa ? this.temporary(`integerToDouble(${element})`) : element;
  }

  /** The variable that holds element `i` of the operand at `path`. */
  private element(shape: Shape, path: string): string {
    if (shape.form === 'branch') {
      const [x, y] = [this.double(shape.left, `${path}.left`), this.double(shape.right, `${path}.right`)];
      return this.temporary(ARITHMETIC[shape.operation](x, y));
    }
    const read = (source: string): string =>
      this.readOnce(shape.type === 'double' ? `+${source}` : `${source} | 0`);
    if (shape.form === 'scalar') return read(path);
    if (shape.form === 'sequence') return this.temporary(`${read(`${path}.start`)} + i`);
    return this.temporary(`${this.readOnce(`${path}.store`)}[i]`);
  }

  private readOnce(source: string): string {
    const name = this.freshName('operand');
    this.prologue.push(`const ${name} = ${source};`);
    return name;
  }
}
