import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Position } from '../../../runtime/values';
import type { Conventions } from '../../link/messages';

export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Counted from 1. */
export function rangeOf({ source, start, end }: Position): Range {
  const last = source.locate(end);
  return { ...source.locate(start), endLine: last.line, endColumn: last.column };
}

/** Translates between the client's way of writing places and ours: native paths, counted from 1. */
export class Coordinates {
  constructor(readonly conventions: Conventions) {}

  range(position: Position): Range {
    const { line, column, endLine, endColumn } = rangeOf(position);
    const [down, right] = [this.conventions.firstLine - 1, this.conventions.firstColumn - 1];
    return {
      line: line + down,
      column: column + right,
      endLine: endLine + down,
      endColumn: endColumn + right,
    };
  }

  ownLine(line: number): number {
    return line + 1 - this.conventions.firstLine;
  }

  ownColumn(column: number): number {
    return column + 1 - this.conventions.firstColumn;
  }

  ownPath(file: string): string {
    return file.startsWith('file://') ? fileURLToPath(file) : path.resolve(file);
  }

  clientPath(file: string): string {
    return this.conventions.usesUris ? pathToFileURL(file).href : file;
  }
}
