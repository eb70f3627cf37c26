// Writing the JavaScript loop that computes a shape.
import { integerToDouble, MAX_INTEGER, NA_INTEGER } from '../../numeric';
import { DOUBLE, INTEGER } from '../scalar-operations/kinds';
import { SCALAR_SUPPORT } from '../scalar-operations/operations';
import { CodeWriter } from '../writing/code-writer';
import type { Branch, Loop, Shape } from './shape';

function operationCode(
  { operator: { operation, arity }, left, right }: Branch,
  x: string,
  y: string,
): string {
  if (!('code' in operation)) return `+(${x} ${operation.operator} ${y})`;
  const kindIn = ({ type }: Shape): number => (type === 'double' ? DOUBLE : INTEGER);
  const args = [
    { number: x, kind: kindIn(left) },
    { number: y, kind: kindIn(right) },
  ].slice(0, arity);
  return operation.code(
    args.map(({ number }) => number),
    args,
  );
}

function isNa(shape: Shape, element: string): string {
  return shape.type === 'double' ? `${element} !== ${element}` : `${element} === ${NA_INTEGER}`;
}

export class LoopWriter extends CodeWriter {
  private readonly prologue: string[] = [];

  loopFor(shape: Branch): Loop {
    this.block('for (let i = from; i < to; i++)', () => {
      if (shape.type === 'double') this.line(`out[i] = ${this.double(shape, 'formula')};`);
      else if (shape.type === 'complex') this.writeComplex(shape);
      else if (shape.type === 'integer') this.writeInteger(shape);
      else this.writeComparison(shape);
    });
    this.line('return true;');
    const source = ['return (function (out, formula, from, to) {', ...this.prologue, ...this.lines, '});'];
    return this.run(source, { ...SCALAR_SUPPORT, integerToDouble }) as Loop;
  }

  private writeInteger(shape: Branch): void {
    const { left, right } = shape;
    const [x, y] = [this.element(left, 'formula.left'), this.element(right, 'formula.right')];
    const result = this.temporary(operationCode(shape, x, y));
    const fits = `${result} <= ${MAX_INTEGER} && ${result} >= -${MAX_INTEGER}`;
    this.line(`if (${isNa(left, x)} || ${isNa(right, y)} || !(${fits})) return false;`);
    this.line(`out[i] = ${result};`);
  }

  private writeComparison(shape: Branch): void {
    const { left, right } = shape;
    const [x, y] = [this.element(left, 'formula.left'), this.element(right, 'formula.right')];
    this.line(
      `out[i] = ${isNa(left, x)} || ${isNa(right, y)} ? ${NA_INTEGER} : ${operationCode(shape, x, y)};`,
    );
  }

  private writeComplex(shape: Branch): void {
    const z = this.temporary(this.complex(shape, 'formula'));
    this.line(`out[2 * i] = ${z}.re; out[2 * i + 1] = ${z}.im;`);
  }

  /** Element `i` as a `Complex`. V8 inlines the operations, and does without the objects. */
  private complex(shape: Shape, path: string): string {
    if (shape.type !== 'complex') return `{ re: ${this.element(shape, path)}, im: 0 }`;
    if (shape.form === 'branch') {
      const operands = [this.complex(shape.left, `${path}.left`), this.complex(shape.right, `${path}.right`)];
      return `${this.constant(shape.operator.onComplex)}(${operands})`;
    }
    const parts = this.readOnce(`${path}.parts`);
    const offset = shape.form === 'scalar' ? '0' : '2 * i';
    return `{ re: ${parts}[${offset}], im: ${parts}[${offset} + 1] }`;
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
      return this.temporary(operationCode(shape, x, y));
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
