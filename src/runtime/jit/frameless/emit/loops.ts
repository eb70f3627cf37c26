import { ARGUMENT_COUNTS, needsOwnStopPoint } from '../../../eval/control/loops';
import type { Call } from '../../../values';
import { emitCondition } from '../../baseline/emit/control';
import type { Use } from '../../baseline/emit/emitter';
import { emitArgument, emitVisible } from '../../baseline/emit/expression';
import { emitElements } from '../../baseline/emit/loops';
import { CallSite } from '../../baseline/sites/call-site';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import type { FramelessEmitter } from './emitter';

export function emitLoop(out: FramelessEmitter, call: Call, use: Use): string | null {
  if (!isPlain(call, ARGUMENT_COUNTS[call.name ?? ''])) return null;
  if (call.name === 'for') emitFor(out, call);
  else
    emitPasses(
      out,
      call,
      ';;',
      () => call.name === 'while' && out.line(`if (!(${emitCondition(out, call)})) break;`),
    );
  emitVisible(out, use, false);
  return 'NULL';
}

function emitFor(out: FramelessEmitter, call: Call): void {
  const name = call.args[0].type === 'symbol' ? call.args[0].name : unsupported();
  const sequence = out.temporary(
    `${out.constant(new CallSite(out.r, call))}.sequence(${emitArgument(out, call, 1)})`,
  );
  out.branch(`if (${sequence}.length === 0)`, () => out.locals.store(name, 'NULL'));
  const element = emitElements(out, sequence);
  const [index, length] = [out.freshName('index'), out.temporary(`${sequence}.length`)];
  emitPasses(out, call, `let ${index} = 0; ${index} < ${length}; ${index}++`, () =>
    out.locals.store(name, element(index)),
  );
}

function emitPasses(out: FramelessEmitter, call: Call, head: string, emitStart: () => void): void {
  const [loop, pass] = [out.freshName('loop'), out.freshName('pass')];
  const emitPass = (): void => {
    out.checkClock();
    emitStart();
    out.loops.push({ loop, pass });
    out.block(`${pass}:`, () => emitArgument(out, call, call.args.length - 1, 'effect'));
    out.loops.pop();
    if (out.isObserved && needsOwnStopPoint(call)) out.tick();
  };
  out.loopDepth++;
  out.locals.sometimes(() => out.block(`${loop}: for (${head})`, emitPass));
  out.loopDepth--;
}
