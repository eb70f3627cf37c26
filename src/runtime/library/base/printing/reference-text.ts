// Functions, environments and pointers as `print()` shows them.
import { asStrings } from '../../../coercion';
import { deparse, NO_CONTROL } from '../../../syntax/deparse';
import { keptLines } from '../../../syntax/deparse/srcref';
import {
  type Closure,
  type Environment,
  type ExternalPointer,
  NULL,
  type Primitive,
  type RValue,
  S4_MARK,
  type S4Object,
} from '../../../values';
import type { PrintSettings } from './settings';

const FIRST_ADDRESS = 0x55d000000000;
const CELL_SIZE = 56;

/** A stand-in for a memory address, the same in every run. */
export function addressOf(serial: number): string {
  return `0x${(FIRST_ADDRESS + serial * CELL_SIZE).toString(16)}`;
}

/** Such as `<environment: R_GlobalEnv>` or `<environment: 0x55d0000004d0>`. */
export function environmentLabel(env: Environment): string {
  const attached = env.attr('name');
  const title = attached?.type === 'character' && attached.length > 0 ? attached.at(0) : null;
  const name = title?.startsWith('package:') ? title : (env.name ?? '');
  const isShownByName = /^(R_GlobalEnv$|R_EmptyEnv$|base$|namespace:|package:)/.test(name);
  return `<environment: ${isShownByName ? name : addressOf(env.serial)}>`;
}

/** What `format()` gives for a value that has no text of its own. */
export function opaqueLabel(x: S4Object | ExternalPointer): string {
  if (x.type === 'externalptr') return `<pointer: ${addressOf(x.serial)}>`;
  const slots = x.attributes?.names.filter((name) => name !== 'class' && name !== S4_MARK).length ?? 0;
  const origin = asStrings(x.attr('class')?.attr('package') ?? NULL).data.join('');
  const count = `${slots} slot${slots === 1 ? '' : 's'}`;
  return `<S4 class ‘${x.classes?.[0] ?? 'S4'}’ [package “${origin}”] with ${count}>`;
}

export function codeText(code: RValue, { useSource, scipen, cutoff }: PrintSettings): string {
  const lines =
    (useSource ? keptLines(code) : null) ??
    deparse(code, {
      useSource: useSource && code.type === 'closure',
      scipen,
      cutoff,
      backtick: true,
      showAttributes: false,
    });
  return `${lines.join('\n')}\n`;
}

export function symbolText(name: RValue): string {
  return `${deparse(name, { ...NO_CONTROL, backtick: true })[0] ?? ''}\n`;
}

export function closureText(fn: Closure, settings: PrintSettings): string {
  const home = fn.env.name === 'R_GlobalEnv' ? '' : `${environmentLabel(fn.env)}\n`;
  return codeText(fn, settings) + home;
}

export function primitiveText({ name, signature }: Primitive): string {
  return `${signature === null ? '' : `function (${signature})  `}.Primitive("${name}")\n`;
}
