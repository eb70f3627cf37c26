import type { Forcing, Frame } from '../../../runtime/eval/core/frame';
import type { ErrorCause } from '../../../runtime/eval/core/observer';
import type { Binding, Environment, Operand, Position, RValue } from '../../../runtime/values';

/** Something that the program does, at which it can be stopped. */
export type RunEvent =
  | {
      readonly kind: 'point';
      readonly position: Position;
      readonly env: Environment;
      readonly pipeValue?: RValue;
    }
  | { readonly kind: 'idle' | 'browse'; readonly env: Environment }
  | { readonly kind: 'call'; readonly frame: Frame }
  | { readonly kind: 'return'; readonly frame: Frame; readonly value: Operand | undefined }
  | { readonly kind: 'force' | 'forced'; readonly forcing: Forcing }
  | {
      readonly kind: 'write';
      readonly env: Environment;
      readonly name: string;
      readonly binding: Binding | undefined;
    }
  | ConditionEvent
  /** The program is about to sleep or to wait for input. */
  | { readonly kind: 'wait' }
  /** A live session is about to read a submission. */
  | { readonly kind: 'prompt' };

export interface ConditionEvent {
  readonly kind: 'signal' | 'uncaught';
  readonly condition: RValue;
  readonly cause: ErrorCause | null;
  /** Set when the condition is heard again, on reaching the test that it fails. */
  readonly failsTest?: boolean;
}

/** Why the program stopped, in the words of the `stopped` event. */
export interface Reason {
  readonly reason: string;
  readonly description?: string;
  readonly text?: string;
  readonly hitBreakpointIds?: number[];
}

export function beginsStatement(event: RunEvent): boolean {
  return event.kind === 'point'
    ? event.position.role === 'statement'
    : event.kind === 'idle' || event.kind === 'prompt';
}

/** What the event shows among the variables. */
export function valueOnShow(event: RunEvent): { name: string; value: Operand } | null {
  const shown = (name: string, value: Operand | undefined): ReturnType<typeof valueOnShow> =>
    value === undefined ? null : { name, value };
  if (event.kind === 'point') return shown('(pipe value)', event.pipeValue);
  if (event.kind === 'return') return shown('(return value)', event.value);
  return event.kind === 'forced' ? shown('(return value)', event.forcing.promise.value) : null;
}
