import type { Origin } from '../../../debugger/link/origins';

export type ToOrigin =
  | { kind: 'searching' }
  | { kind: 'origin'; origin: Origin }
  /** The step at whose moment the program is, or null. */
  | { kind: 'at'; step: number | null };

export interface FromOrigin {
  kind: 'visit';
  step: number;
}
