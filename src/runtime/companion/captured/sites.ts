// The places in a piece of the user's code at which the companion can tell that it has arrived.
import { Call, isCallTo, type Position, type RValue, symbol } from '../../values';
import { assignedName } from '../../eval/calls/function-info';
import { isInjection, regrouped } from './likeness';

/** Code that is evaluated as a whole: an argument, the right side of a formula, or the body of a function in one. */
export interface Passage {
  readonly code: Call;
  readonly isFunctionBody: boolean;
  /** For the body of a function that is written as `name <- function`. */
  readonly functionName: string | null;
  /** The variables that it assigns. */
  readonly locals: Set<string>;
}

export interface Site {
  /** As the companion will meet it. */
  readonly call: Call;
  /** The call that it stands for, of which it may be only the head. */
  readonly written: Call;
  readonly position: Position;
  readonly passage: Passage;
  /** False where the block around it, or the call at its head, tells of it. */
  readonly tellsOfItself: boolean;
  /** The formula or `:=` around it, which is never evaluated as it is written. */
  readonly standsFor: Position | null;
  /** The stage of a pipe that is reached once its value is known. */
  readonly feeds: Position | null;
  /** For a stage whose input is no call: that input. */
  readonly input: { readonly expr: RValue; readonly stage: Position } | null;
}

const DOT = symbol('.');
const isLazyPipe = (expr: RValue): expr is Call & { readonly name: string } =>
  isCallTo(expr, '%>%') && expr.args.length === 2;

/** The name at the head of a call, which for `pkg::f(x)` is `::`. */
export function headName(call: Call): string {
  return call.fn.type === 'language' ? headName(call.fn) : (call.name ?? '');
}

/** A package may take the braces off a single call. */
function unbraced(expr: RValue): RValue {
  const isSingle = isCallTo(expr, '{') && expr.args.length === 1 && expr.args[0].type === 'language';
  return isSingle && !isInjection(expr) ? expr.args[0] : expr;
}

/** What `%>%` evaluates for a stage. */
function withDot(stage: Call): Call {
  if (stage.args.includes(DOT) || stage.name === '{' || stage.name === '(') return stage;
  const names = stage.names === null ? null : ['', ...stage.names];
  const positions = [null, ...stage.args.map((_, i) => stage.argPosition(i))];
  return new Call(stage.fn, [DOT, ...stage.args], names, stage.position, positions);
}

type Surroundings = Partial<Pick<Site, 'tellsOfItself' | 'standsFor' | 'feeds' | 'input'>>;

/** Reads one piece of code. */
export class Survey {
  readonly sites: Site[] = [];
  /** The names that it may use as values, and not only to call. */
  readonly mentions = new Set<string>();

  constructor(expr: RValue) {
    this.visit(expr, null);
  }

  private visit(written: RValue, around: Passage | null, surroundings: Surroundings = {}): void {
    const expr = regrouped(unbraced(written));
    if (expr.type === 'symbol') this.mentions.add(expr.name);
    if (expr.type === 'character' && expr.length === 1) this.mentions.add(expr.at(0) ?? '');
    if (expr.type !== 'language' || isInjection(expr)) return;
    if (expr.name === 'function') return this.visitBody(expr.args[1], null);
    if (expr.name === '~' && expr.position !== null) return this.visitFormula(expr);
    if (expr.name === ':=' && expr.names === null && expr.args.length === 2)
      return this.visit(expr.args[1], around, { standsFor: expr.position });
    if (expr.position === null) return expr.args.forEach((arg) => this.visit(arg, around));
    const passage = around ?? { code: expr, isFunctionBody: false, functionName: null, locals: new Set() };
    this.add(expr, expr.position, passage, surroundings);
    if (isLazyPipe(expr)) this.visitPipe(expr, passage, null);
    else this.visitArguments(expr, passage);
  }

  private visitFormula({ args, position }: Call): void {
    const first = args.findIndex((side) => side.type === 'language');
    args.forEach((side, i) => this.visitBody(side, i === first ? position : null));
  }

  private visitBody(written: RValue, standsFor: Position | null, functionName: string | null = null): void {
    const body = regrouped(unbraced(written));
    if (body.type !== 'language') return this.visit(body, null);
    this.visit(body, { code: body, isFunctionBody: true, functionName, locals: new Set() }, { standsFor });
  }

  private visitArguments(call: Call, passage: Passage): void {
    const isAssignment = ['<-', '=', 'for'].includes(call.name ?? '') && call.args.length > 0;
    const assigned = isAssignment ? assignedName(call.args[0]) : null;
    if (assigned !== null) passage.locals.add(assigned);
    if (call.fn.type === 'language') this.visit(call.fn, passage);
    call.args.forEach((arg, i) => {
      if (i === 1 && call.args[0].type === 'symbol' && isCallTo(arg, 'function'))
        return this.visitBody(arg.args[1], null, assigned);
      const feeds = call.argPosition(i)?.feeds ?? null;
      this.visit(arg, passage, { tellsOfItself: call.name !== '{', feeds });
    });
  }

  /** The pipes within a pipe are never evaluated as such. */
  private visitPipe(pipe: Call, passage: Passage, feeds: Position | null): void {
    const [input, stage] = pipe.args;
    const fed = pipe.argPosition(0)?.feeds ?? null;
    if (isLazyPipe(input)) this.visitPipe(input, passage, fed);
    else this.visit(input, passage, { feeds: fed });
    const bareInput = input.type === 'language' || fed === null ? null : { expr: input, stage: fed };
    this.visit(stage.type === 'language' ? withDot(stage) : stage, passage, { feeds, input: bareInput });
  }

  private add(call: Call, position: Position, passage: Passage, surroundings: Surroundings): void {
    const stage = isLazyPipe(call) || call.args[0]?.type === 'language' ? null : call.argPosition(0)?.feeds;
    const input = stage ? { expr: call.args[0], stage } : null;
    const site = {
      call,
      written: call,
      position,
      passage,
      tellsOfItself: true,
      standsFor: null,
      feeds: null,
      input,
      ...surroundings,
    };
    if (call.fn.type !== 'language') return void this.sites.push(site);
    this.sites.push({ ...site, tellsOfItself: false }, { ...site, call: call.fn, feeds: null });
  }
}
