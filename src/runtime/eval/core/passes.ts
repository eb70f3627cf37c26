// How far each loop under way has come. JavaScript's stack hides that, and a debugger needs it to enter a loop again.
import type { Call, Vector } from '../../values';
import type { Passes, Results } from './frame';
import type { Interpreter } from './interpreter';

const NO_RESULTS: Results = [];

/** Notes that a `for` has begun. Whoever calls this must put `outer` back in the register when it ends. */
export function beginPasses(
  r: Interpreter,
  loop: Call,
  sequence: Vector | null,
  results = NO_RESULTS,
): Passes {
  const { frame, forcing, passes: outer } = r.now;
  return (r.now.passes = { loop, sequence, results, index: 0, frame, forcing, outer });
}

/** The loop of a function such as `lapply`. `pass` must keep all that later passes need in `results` or in variables. */
export function forEachElement(
  { r, call }: { readonly r: Interpreter; readonly call: Call },
  count: number,
  results: Results,
  pass: (index: number) => void,
): void {
  const { observer } = r.now;
  if (observer === null) {
    for (let i = 0; i < count; i++) pass(i);
    return;
  }
  const passes = beginPasses(r, call, null, results);
  try {
    for (let i = observer.firstPass?.(results) ?? 0; i < count; i++) pass((passes.index = i));
  } finally {
    r.now.passes = passes.outer;
  }
}
