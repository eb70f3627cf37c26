// An image of a program's memory: a copy of each thing in it that can change.
import { type Copy, copyOf } from '../../../runtime/eval/core/copies';
import type { Restore } from '../../../runtime/eval/core/snapshot';
import { Environment } from '../../../runtime/values';
import { EnvironmentCopy } from './environment-copy';

/** A part of an image, which all the images that find it unchanged have in common. */
export class Piece {
  /** The pieces that it leads to, and the things that can change. */
  links: readonly object[] = [];
  /** About how much memory it keeps alive, beyond what its links do. */
  bytes = 0;
  /** How many of the checkpoints that are kept have it. */
  holders = 0;
  /** The number of the last image that took it in. */
  lastImage = 0;

  constructor(
    readonly subject: object,
    /** Null for a value, which cannot change. */
    readonly copy: Copy | null,
  ) {}
}

export function copyOfAny(subject: object): Copy {
  return subject instanceof Environment ? new EnvironmentCopy(subject) : copyOf(subject);
}

function restoreAll(copies: readonly Copy[]): void {
  for (const copy of copies) if (!copy.isCurrent()) copy.restore();
}

/** It is whole in itself, so images can be put in place, and dropped, in any order. Each object keeps its identity. */
export class Image {
  constructor(
    readonly pieces: readonly Piece[],
    /** The size of the vectors that were being changed in place, and that their next change has to copy. */
    readonly bytesToCopy: number,
  ) {}

  restore(): void {
    restoreAll(this.pieces.flatMap(({ copy }) => copy ?? []));
  }

  /** Gives a way back to how things are now. A program that goes on from this image can change nothing else that is old. */
  saveCounterpart(): Restore {
    const copies = this.pieces.flatMap(({ subject, copy }) => {
      if (copy === null) return [];
      return copy.isCurrent() ? copy : copyOfAny(subject);
    });
    return () => restoreAll(copies);
  }

  environmentWithSerial(serial: number): Environment | undefined {
    const isIt = ({ subject, copy }: Piece): boolean =>
      copy !== null && subject instanceof Environment && subject.serial === serial;
    return this.pieces.find(isIt)?.subject as Environment | undefined;
  }
}
