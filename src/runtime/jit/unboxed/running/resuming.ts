// Finishing, in the tree walker, the pass of a loop in which unboxed code gave up.
import {
  type Call,
  type Environment,
  integers,
  integerSequence,
  newIntegers,
  type Vector,
} from '../../../values';
import type { Interpreter } from '../../../eval/core/interpreter';
import type { Jump } from '../../../eval/core/jumps';
import { beginPasses } from '../../../eval/core/passes';
import { endPass, leaveLoop, runLoop, runStatement, walkPass } from '../../../eval/control/loops';

/** One argument of braces, a branch or a loop, and the statement that they are part of. */
export interface Place {
  readonly call: Call;
  readonly index: number;
  readonly outer: Place | null;
}

/** Where code may give up: before a statement or, if that is a loop's body, at the head of a pass. */
export interface Exit {
  readonly place: Place;
  readonly moment: 'before' | 'head';
}

/** How far a `for` had come. A range has not been made a vector yet. */
export interface Progress {
  readonly sequence: Vector | { readonly from: number; readonly step: number; readonly count: number };
  readonly index: number;
}

function vectorOf({ sequence }: Progress): Vector {
  if ('type' in sequence) return sequence;
  const { from, step, count } = sequence;
  return step > 0 ? integerSequence(from, count) : integers(newIntegers(count).map((_, i) => from - i));
}

/** Puts each enclosing `for` in the register, outermost first. */
function notePasses(r: Interpreter, place: Place | null, progress: readonly Progress[]): void {
  if (place === null) return;
  const isFor = place.call.name === 'for';
  notePasses(r, place.outer, isFor ? progress.slice(1) : progress);
  if (isFor) beginPasses(r, place.call, vectorOf(progress[0])).index = progress[0].index;
}

/** `progress` is that of each enclosing `for`, innermost first. Gives the jump that ends the outermost loop. */
export function resume(r: Interpreter, exit: Exit, progress: Progress[], env: Environment): Jump | null {
  const { passes } = r.now;
  notePasses(r, exit.place, progress);
  try {
    return finishPass(r, exit, env);
  } finally {
    r.now.passes = passes;
  }
}

function finishPass(r: Interpreter, exit: Exit, env: Environment): Jump | null {
  let jump = exit.moment === 'before' ? runStatement(r, exit.place.call, exit.place.index, env) : null;
  for (let place: Place | null = exit.place; place !== null; place = place.outer) {
    const { call } = place;
    if (call.name === '{') {
      for (let i = place.index + 1; i < call.args.length && jump === null; i++)
        jump = runStatement(r, call, i, env);
    } else if (call.name !== 'if') {
      const state = call.name === 'for' ? r.now.passes : null;
      if (state !== null) r.now.passes = state.outer;
      const sequence = state?.sequence ?? null;
      const pass = state?.index ?? 0;
      const isAtHead = place === exit.place && exit.moment === 'head';
      jump = isAtHead ? walkPass(r, call, env, sequence, pass) : endPass(r, call, env, jump);
      if (place.outer !== null)
        jump = jump === null ? runLoop(r, call, env, sequence, pass + 1) : leaveLoop(jump);
    }
  }
  return jump;
}
