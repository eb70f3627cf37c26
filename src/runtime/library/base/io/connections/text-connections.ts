// Connections that carry text alone: the console, standard input and character vectors.
import type { Interpreter } from '../../../../eval/native';
import type { OutputStream } from '../../../../host/host';
import { textToBytes } from '../../../../text';
import {
  Call,
  Deferred,
  type Environment,
  NULL,
  RError,
  type RString,
  string,
  strings,
  symbol,
  TRUE,
  unsupported,
} from '../../../../values';
import { Connection, rawOpening, type Sequel } from './connection';

/** `stdin()`, `stdout()` or `stderr()`. */
export class Terminal extends Connection {
  constructor(
    r: Interpreter,
    description: string,
    private readonly output: ((text: string) => void) | null,
  ) {
    super(r, 'terminal', description);
    this.mode = output === null ? 'r' : 'w';
    this.isOpen = true;
  }

  override noteChange(): void {
    if (this.output === null) this.r.noteEffect('read from the console');
  }

  override writeText(text: string): void {
    if (this.output === null) super.writeText(text);
    else this.output(text);
  }

  protected override nextChunk(): string | null {
    // Rscript's console is the script itself.
    if (!this.r.isAttended) {
      throw new RError(
        unsupported('reading a script\'s own lines through stdin(), unlike file("stdin"),').message,
      );
    }
    return inputLine(this.r);
  }
}

function inputLine(r: Interpreter): string | null {
  const line = r.host.readLine('');
  return line === null ? null : `${line}\n`;
}

/** `file("stdin")`. */
export class StandardInput extends Connection {
  constructor(r: Interpreter) {
    super(r, 'file', 'stdin');
  }

  /** What is left of the input, which is all read now. */
  override handOver(): Sequel {
    return { opening: rawOpening(textToBytes(this.reader.readRest()), 'r') };
  }

  protected override nextChunk(): string | null {
    return inputLine(this.r);
  }
}

/** `file("/dev/stdout")` or `file("/dev/stderr")`, kept in order with the rest of that stream. */
export class StandardOutput extends Connection {
  constructor(
    r: Interpreter,
    private readonly stream: OutputStream,
  ) {
    super(r, 'file', `/dev/${stream}`);
  }

  override writeText(text: string): void {
    this.r.host.write(this.stream, text);
  }
}

export class TextInput extends Connection {
  private text: string | null;

  constructor(r: Interpreter, description: string, lines: readonly RString[]) {
    super(r, 'textConnection', description);
    this.text = lines.map((line) => `${line ?? 'NA'}\n`).join('');
    this.isOpen = true;
  }

  override handOver(): Sequel {
    return this.handOverText();
  }

  protected override nextChunk(): string | null {
    const { text } = this;
    this.text = null;
    return text;
  }
}

export interface Variable {
  readonly env: Environment;
  readonly name: string;
}

/** Collects lines, and keeps a locked variable equal to those that are complete. */
export class TextOutput extends Connection {
  private partial = '';

  constructor(
    r: Interpreter,
    private readonly variable: Variable | null,
    private readonly lines: RString[],
  ) {
    super(r, 'textConnection', variable?.name ?? 'NULL');
    this.isOpen = true;
    this.publish(true);
  }

  get completeLines(): RString[] {
    return this.lines.slice();
  }

  override writeText(text: string): void {
    if (!this.isOpen) throw new RError('invalid connection');
    const pieces = text.split('\n');
    pieces[0] = this.partial + pieces[0];
    this.partial = pieces.pop() ?? '';
    this.isIncomplete = this.partial !== '';
    for (const line of pieces) this.lines.push(line);
    if (pieces.length > 0) this.publish(true);
  }

  override handOver(): Sequel {
    const { variable } = this;
    const args = [variable === null ? NULL : string(variable.name), string('w'), TRUE];
    const text = this.lines.map((line) => `${line}\n`).join('') + this.partial;
    return { opening: new Call(symbol('textConnection'), args, ['', '', 'local']), env: variable?.env, text };
  }

  override close(): void {
    if (this.partial !== '') this.writeText('\n');
    this.publish(false);
    super.close();
  }

  private publish(locked: boolean): void {
    if (this.variable === null) return;
    const { env, name } = this.variable;
    const { length } = this.lines;
    env.setBindingLocked(name, false);
    // Copying the lines only when they are looked at keeps writing linear.
    env.define(name, locked ? new Deferred(() => strings(this.lines.slice(0, length))) : strings(this.lines));
    env.setBindingLocked(name, locked);
  }
}
