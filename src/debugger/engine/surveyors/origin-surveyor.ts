import type { Frame } from '../../../runtime/eval/core/frame';
import type { Display } from '../../../runtime/eval/core/observer';
import type { Tracer } from '../../../runtime/eval/core/tracer';
import {
  type Binding,
  box,
  type Environment,
  NULL,
  type Operand,
  type RValue,
} from '../../../runtime/values';
import { valueOnShow } from '../../inspection/stack/events';
import { environmentWithSerial } from '../../inspection/values/reachable';
import type { Finding } from '../../origins/inquiry';
import { lostAt, type Rerun, type Traced } from '../../origins/lineage/lineage';
import { normalPath, partAt } from '../../origins/parts/paths';
import type { Question } from '../../origins/question';
import { LineageTracer } from '../../origins/tracing/lineage-tracer';
import type { Plan } from '../../origins/tracing/plan';
import { follow } from '../../origins/trail';
import type { Scene } from '../../replay/goals';
import type { Surveyed, Surveyor } from './surveyor';

/** Traces a replay, and at its end follows the value in question back. */
export class OriginSurveyor implements Surveyor<Finding> {
  private readonly lineages: LineageTracer;

  constructor(
    private readonly replay: Surveyed,
    private readonly question: Question,
    plan: Plan,
  ) {
    this.lineages = new LineageTracer(replay.r, plan, (serial) => this.environment(serial), replay.tune);
  }

  get tracer(): Tracer | null {
    return this.needsWalker ? this.lineages : null;
  }

  get needsWalker(): boolean {
    return !this.lineages.pace.isDark;
  }

  get alarm(): number {
    return this.lineages.pace.alarm;
  }

  keepUp(): void {
    this.lineages.pace.keepUp();
  }

  call(frame: Frame): void {
    this.lineages.call(frame);
  }

  return(frame: Frame, value: Operand | undefined): void {
    this.lineages.return(frame, value);
  }

  assign(env: Environment, name: string, binding: Binding | undefined): void {
    this.lineages.write(env, name, binding);
  }

  display({ value }: Display): Finding | undefined {
    const { root } = this.question;
    const isIt = root.kind === 'viewed' && root.clock === this.replay.r.now.clock;
    return isIt ? this.follow(this.lineages.explain(value)) : undefined;
  }

  conclude({ event }: Scene): Finding {
    const { root } = this.question;
    if (root.kind === 'variable') {
      const env = this.environment(root.serial);
      // A definition of the library's has no value until it is first used.
      if (env?.role === 'package')
        this.replay.watches.run(this.replay.stack.top, (r) => r.get(env, root.name));
      return this.follow(env && this.lineages.variable(env, root.name));
    }
    if (root.kind === 'masked') return this.follow(this.lineages.column(root.name, root.value));
    const shown = root.kind === 'on-show' ? valueOnShow(event) : null;
    return this.follow(shown === null ? undefined : this.lineages.explain(box(shown.value)));
  }

  private environment(serial: number): Environment | undefined {
    return environmentWithSerial(this.replay.stack.top, serial);
  }

  private follow(root: Traced | undefined): Finding {
    const { r, watches, stack, previews, readMail } = this.replay;
    const path = root === undefined ? [] : normalPath(root.value, this.question.path);
    const preview = (value: RValue): string => r.realm.oversight.inspect(() => previews.of(value));
    const value = partAt(root?.value, path);
    if (root === undefined || value === undefined)
      return {
        trail: { steps: [], value: NULL, end: lostAt(null, 'the program no longer holds this value') },
        preview,
      };
    const rerun: Rerun = (kernel, values, names) => {
      const result = watches.run(stack.top, () => r.call(kernel, values, names));
      return 'value' in result ? result.value : undefined;
    };
    return { trail: follow(root.lineage, { path, value }, rerun, readMail), preview };
  }
}
