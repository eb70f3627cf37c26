import type { Pen } from './shapes';

/** Viewers drop a whole path if one of its points is much further out than this. */
const FAR = 1e6;

export function rounded(length: number): string {
  return String(Math.round(length * 100) / 100);
}

export function bounded(length: number): string {
  return rounded(Math.max(-FAR, Math.min(FAR, length)));
}

/** The lengths on and off, between spaces. */
export function dashLengths({ width, dashes }: Pen): string {
  return dashes.map((length) => rounded(length * Math.max(width, 0.75))).join(' ');
}
