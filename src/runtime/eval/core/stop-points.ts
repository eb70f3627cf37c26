import type { Environment, Position, RValue } from '../../values';
import type { Interpreter } from './interpreter';

/** Notes that evaluation has come to `position`, and tells the observer if it asked to hear. */
export function reach(r: Interpreter, position: Position, env: Environment, pipeValue?: RValue): void {
  r.now.position = position;
  if (position.role === 'none') return;
  if (position.role === 'statement') r.now.clock++;
  const isNovel = position.role === 'statement' && position.novelty > 0;
  if (r.now.clock >= r.now.alarm || position.armed || isNovel)
    r.now.observer?.stopPoint(position, env, pipeValue);
  if (isNovel) position.novelty--;
}

/** The statements that are reached on entering `expr`, written at `position`. */
export function statementsAt(expr: RValue, position: Position | null): Position[] {
  const own = expr.type === 'language' ? expr.position : null;
  const points = own === position ? [own] : [position, own];
  return points.filter((point): point is Position => point?.role === 'statement');
}

const innerPoints = new WeakMap<Position, readonly Position[]>();

function holdsArmedPoint(statement: Position): boolean {
  let points = innerPoints.get(statement);
  if (points === undefined) {
    points = statement.source.stopPoints.filter(
      (point) => point.statement === statement && point !== statement,
    );
    innerPoints.set(statement, points);
  }
  return points.some(({ armed }) => armed);
}

/** Compiled code announces statements only, so the tree walker runs whatever holds another wanted stop point. */
export function mayRunCompiled(r: Interpreter, position: Position | null): boolean {
  if (r.now.observer === null) return r.tiers !== null;
  if (r.tiers === null || r.now.clock >= r.now.alarm) return false;
  if (position === null) return true;
  const { armed, role, statement } = position;
  if (armed && role !== 'none' && role !== 'statement') return false;
  return statement === null || !statement.armed || !holdsArmedPoint(statement);
}

/**
 * `reach` for compiled code. It tells whether the tree walker must run the statement. Written out in place,
 * each copy would make V8 discard its optimised code the first time that the alarm fell on it.
 */
export function reachStatement(r: Interpreter, statement: Position, env: Environment): boolean {
  r.now.position = statement;
  return (++r.now.clock >= r.now.alarm || statement.armed) && announce(r, statement, env);
}

function announce(r: Interpreter, statement: Position, env: Environment): boolean {
  r.now.observer?.stopPoint(statement, env);
  if (statement.novelty > 0) statement.novelty--;
  return !mayRunCompiled(r, statement);
}

/** Lets a loop be paused even if its body has no position, as in code built at run time. */
export function reachLoopEnd(r: Interpreter, env: Environment): void {
  if (++r.now.clock >= r.now.alarm) r.now.observer?.idlePass(env);
}

/** Runs `action` unseen by the observer, and leaves no trace on the clock or on serial numbers. */
export function unobserved<T>(r: Interpreter, action: () => T): T {
  // Code that was compiled meanwhile would never count its statements.
  const mayCompile = r.now.mayCompile && r.now.observer === null;
  return r.aside({ observer: null, mayCompile }, () => {
    r.realm.oversight.watchAll = false;
    return r.realm.serials.forLibrary(action);
  });
}
