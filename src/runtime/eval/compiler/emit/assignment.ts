import { type Call, DOTS, type RSymbol, symbol } from '../../../values';
import { type Plan, planOf } from '../../replacement';
import type { Emitter, Use } from '../emitter';
import { getterFor } from '../sites/element-reads';
import { setterFor } from '../sites/element-writes';
import { ReplacementSite } from '../sites/replacement-site';
import { SubscriptSite } from '../sites/subscript-site';
import { VariableSite } from '../sites/variable-site';
import { emitArgument, emitVisible, isPlain, isSimple } from './expression';
import { emitEscape, emitSubscripts, hasMethod, isDirectSubscript } from './subscripts';
import { emitLocalBinding, emitStore } from './variables';

export function emitAssignment(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 2)) return null;
  const [target] = call.args;
  if (target.type !== 'symbol' && target.type !== 'language') return null;
  const value = emitArgument(out, call, 1);
  if (target.type === 'language') emitReplacement(out, call, value);
  else emitAssign(out, call, target, value);
  emitVisible(out, use, false);
  return value;
}

function emitAssign(out: Emitter, call: Call, variable: RSymbol, value: string): void {
  if (call.name !== '<<-') emitStore(out, variable, value);
  else out.line(`${out.constant(new VariableSite(out.r, variable))}.assignOutside(env, ${value});`);
}

/** Whether each step is a subscript, and those that are evaluated twice are simple. */
function isDirect({ r }: Emitter, { steps }: Plan): boolean {
  const { reboundSyntax } = r.realm;
  return steps.every(({ target }, i) => {
    if (!isDirectSubscript(target) || target.args.includes(DOTS)) return false;
    if (reboundSyntax.has(`${target.name}`) || reboundSyntax.has(`${target.name}<-`)) return false;
    return i === steps.length - 1 || target.args.slice(1).every(isSimple);
  });
}

function emitReplacement(out: Emitter, call: Call, value: string): void {
  const site = out.constant(new ReplacementSite(out.r, call));
  const plan = planOf(call);
  const [done, general] = [out.freshName('done'), out.freshName('general')];
  out.block(`${done}:`, () => {
    if (typeof plan !== 'string' && isDirect(out, plan)) {
      out.block(`${general}:`, () => {
        emitDirectReplacement(out, call, plan, value, `break ${general};`);
        out.line(`break ${done};`);
      });
    }
    out.line(`${site}.replace(${value}, env);`);
  });
}

/** Reads down the steps and writes back up them, changing in place what only the variable can reach. */
function emitDirectReplacement(
  out: Emitter,
  call: Call,
  { name, steps }: Plan,
  value: string,
  giveUp: string,
): void {
  const variable = symbol(name);
  const isSuper = call.name === '<<-';
  const source = out.constant(new VariableSite(out.r, variable));
  const root = isSuper
    ? out.temporary(`${source}.lookup.binding(env.parent ?? env)`)
    : emitLocalBinding(out, name);
  const home = isSuper ? out.temporary(`${source}.lookup.home`) : 'env';
  out.line(
    `if (${root}?.owner === undefined || ${root} === MISSING) ${root} = ${source}.readToReplace(${root}, ${home}, env);`,
  );
  out.line(
    `if (${root} === undefined || (${home}.guarded && !${home}.isUnguarded(${source}.lookup.name))) ${giveUp}`,
  );

  const containers = [root];
  const levels = steps.map(({ target }, i) => {
    const site = out.constant(new SubscriptSite(out.r, target, call));
    out.line(`if (${hasMethod(containers[i], site)}) ${giveUp}`);
    const operands = [containers[i], ...emitSubscripts(out, target, site)].join(', ');
    if (i < steps.length - 1) {
      containers.push(out.temporary(`${out.constant(getterFor(target))}(${operands})`));
      out.line(`if (typeof ${containers[i + 1]} !== 'object') ${giveUp}`);
    }
    return { site, operands, setter: out.constant(setterFor(target)) };
  });

  const exclusive = [out.temporary(`${root}.owner === ${home}`)];
  for (let i = 1; i < containers.length; i++) {
    const [outer, inner] = [containers[i - 1], containers[i]];
    exclusive.push(
      out.temporary(
        `${inner}.owner === ${outer} && (${exclusive[i - 1]} || ${outer}.type === 'environment')`,
      ),
    );
  }

  emitEscape(out, value);
  const result = levels.reduceRight((part, { site, operands, setter }, i) => {
    const quick = `${setter}(${exclusive[i]}, ${part}, ${operands})`;
    return out.temporary(`${quick} ?? ${site}.set(${exclusive[i]}, ${part}, [${operands}], env)`);
  }, value);
  out.line(`if (${result}.owner !== null) ${result}.owner = ${home};`);
  emitAssign(out, call, variable, result);
}
