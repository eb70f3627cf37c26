// The lineage of what each variable holds.
import { type Environment, isOwned, type RValue, share } from '../../../runtime/values';
import type { Lineage } from '../lineage/lineage';
import { isSame } from '../parts/likeness';
import { currentValue, Gap, type Stretch } from './gap';
import type { Plan } from './plan';

/** Gaps are looked at until their variables are next used, and some never are. */
const MOST_GAPS = 200;
const MOST_SEARCHES = 3;

interface Variable {
  readonly env: Environment;
  readonly name: string;
  value: RValue | undefined;
  lineage: Lineage | null;
  /** Set from when hot code may have written it until it is next used. */
  gap: Gap | null;
  /** The stretch of its latest gap. */
  stretch?: Stretch;
}

export class Variables {
  private readonly scopes = new WeakMap<Environment, Map<string, Variable>>();
  /** Those written since code that had not run before. */
  private readonly written = new Set<Variable>();
  /** Those whose values could be changed in place with no trace. */
  private readonly owners = new Set<Variable>();
  private readonly open = new Set<Variable>();
  /** The environments of the plan's probes, or how often each has been looked for in vain. */
  private readonly probed = new Map<number, Environment | number>();
  private lastLook = 0;

  constructor(
    private readonly plan: Plan,
    private readonly findEnvironment: (serial: number) => Environment | undefined,
  ) {}

  /** Null where the value came some other way than by code that was traced. */
  lineageOf(env: Environment, name: string, value: RValue, clock: number): Lineage | null {
    const variable = this.scopes.get(env)?.get(name);
    if (variable === undefined) return null;
    if (variable.gap !== null) this.close(variable, clock);
    return isSame(variable.value, value) ? variable.lineage : null;
  }

  /** Call it before the write, for one that the program makes. */
  record(
    env: Environment,
    name: string,
    value: RValue | undefined,
    lineage: Lineage | null,
    clock: number,
  ): void {
    const variable = this.variable(env, name);
    if (variable.gap !== null) this.close(variable, clock);
    variable.value = value;
    variable.lineage = lineage;
    this.written.add(variable);
    if (value !== undefined && isOwned(value)) this.owners.add(variable);
  }

  noteNewCode(): void {
    this.written.clear();
  }

  /** Tracing stops. What the stretch has written so far, it is likely to write again. */
  goDark(stretch: Stretch, isAlive: (env: Environment) => boolean, lastSerial: number, clock: number): void {
    this.lastLook = clock;
    for (const variable of this.written)
      if (isAlive(variable.env)) this.beginGap(variable, stretch, clock, true);
    this.look(stretch, lastSerial, clock);
    // Any other change then makes a copy, by which it is noticed.
    for (const { value, gap } of this.owners) if (value !== undefined && gap === null) share(value);
    this.owners.clear();
    this.written.clear();
  }

  look(stretch: Stretch, lastSerial: number, clock: number): void {
    for (const { gap } of this.open) gap?.look(clock);
    for (const { serial, name } of this.plan.probes) {
      const env = serial <= lastSerial ? this.probedEnvironment(serial) : undefined;
      if (env !== undefined) this.beginGap(this.variable(env, name), stretch, clock, false);
    }
    this.lastLook = clock;
  }

  get needsLooks(): boolean {
    return this.open.size > 0 || this.plan.probes.length > 0;
  }

  private variable(env: Environment, name: string): Variable {
    let scope = this.scopes.get(env);
    if (scope === undefined) {
      this.scopes.set(env, (scope = new Map()));
      if (this.plan.probes.some(({ serial }) => serial === env.serial)) this.probed.set(env.serial, env);
    }
    let variable = scope.get(name);
    if (variable === undefined)
      scope.set(name, (variable = { env, name, value: undefined, lineage: null, gap: null }));
    return variable;
  }

  private probedEnvironment(serial: number): Environment | undefined {
    const known = this.probed.get(serial) ?? 0;
    if (typeof known !== 'number') return known;
    const env = known < MOST_SEARCHES ? this.findEnvironment(serial) : undefined;
    this.probed.set(serial, env ?? known + 1);
    return env;
  }

  private beginGap(variable: Variable, stretch: Stretch, clock: number, isWritten: boolean): void {
    this.open.delete(variable);
    this.open.add(variable);
    if (this.open.size > MOST_GAPS) this.open.delete(this.open.values().next().value as Variable);
    if (variable.gap !== null) return;
    const { env, name } = variable;
    const before = isSame(variable.value, currentValue(env, name)) ? variable.lineage : null;
    const start = {
      env,
      name,
      before,
      paths: this.plan.paths,
      stretch,
      isWritten: isWritten && variable.stretch !== stretch,
    };
    variable.gap = new Gap(start, clock, this.lastLook);
    variable.stretch = stretch;
  }

  private close(variable: Variable, clock: number): void {
    const gap = variable.gap as Gap;
    gap.look(clock);
    Object.assign(variable, { value: gap.value, lineage: gap, gap: null });
    this.open.delete(variable);
    this.owners.add(variable);
  }
}
