/**
 * Collects generated JavaScript. Nothing from the R program is ever written into the text but finite
 * numbers: names, strings and all else reach it as constants.
 */
export class CodeWriter {
  protected readonly lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private nameCount = 0;

  line(text: string): void {
    this.lines.push(text);
  }

  /** Emits `head { ... }`. */
  block(head: string, body: () => void): void {
    this.line(`${head} {`);
    body();
    this.line('}');
  }

  freshName(prefix: string): string {
    return `${prefix}${this.nameCount++}`;
  }

  /** Declares a variable. */
  temporary(initial: string | number = 'undefined'): string {
    const name = this.freshName('t');
    this.line(`let ${name} = ${initial};`);
    return name;
  }

  constant(value: unknown): string {
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = this.freshName('k')));
    return name;
  }

  /** Runs `source` with the constants and `support` in scope. Parameters are quicker to read than a `const`. */
  protected run(source: readonly string[], support: Readonly<Record<string, unknown>>): unknown {
    const parameters = [...Object.keys(support), ...this.constants.values()].join(', ');
    const make = new Function(parameters, ['"use strict";', ...source].join('\n'));
    return make(...Object.values(support), ...this.constants.keys());
  }
}
