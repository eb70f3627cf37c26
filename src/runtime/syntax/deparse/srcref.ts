import type { RValue } from '../../values';

/** The text that is kept with a function or a block. That of a function which has been fixed is its new one. */
export function keptLines(code: RValue): string[] | null {
  const srcref = code.attr('srcref');
  if (srcref === undefined) return null;
  const position = code.type === 'closure' ? code.code.position : null;
  return position?.isFix ? position.text.split('\n') : srcrefLines(srcref);
}

/** The text that a `srcref` object points to, or null if it is none or its file keeps no lines. */
export function srcrefLines(srcref: RValue): string[] | null {
  const file = srcref.attr('srcfile');
  if (srcref.type !== 'integer' || srcref.length < 4 || file?.type !== 'environment') return null;
  const kept = file.binding('lines');
  if (typeof kept !== 'object' || kept.type !== 'character') return null;
  const [firstLine, firstByte, lastLine, lastByte] = srcref.data;
  const lines = kept.data.slice(firstLine - 1, lastLine).map((line) => line ?? 'NA');
  if (lines.length === 0) return null;
  if (lines.length > lastLine - firstLine) lines.push(sliceBytes(lines.pop() ?? '', 0, lastByte));
  lines[0] = sliceBytes(lines[0], firstByte - 1);
  return lines;
}

function sliceBytes(line: string, start: number, end?: number): string {
  return new TextDecoder().decode(new TextEncoder().encode(line).subarray(start, end));
}
