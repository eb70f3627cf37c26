import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Frame } from '../../../runtime/eval/core/frame';
import {
  type Call,
  type CapturedCode,
  type Environment,
  isCallTo,
  OutdatedClosure,
  type Position,
  type Source,
  symbol,
} from '../../../runtime/values';
import { INNERMOST_FRAME } from '../../link/messages';
import { Refusal } from '../../link/refusal';
import type { PromiseLedger } from '../promises/ledger';
import type { SourceCatalog } from '../sources/catalog';
import { isUsers, type Level } from '../stack/level';
import { isOnRunner, isTopLevel } from '../stack/runners';
import { briefText, calleeText, callText, codeText, ELLIPSIS, shorten } from '../values/code-text';
import { definedName } from '../values/origins';
import type { Handles } from './handles';

/** A line of the Call Stack view. */
export interface StackEntry {
  readonly level: Level;
  /** Null for a function of the library that is not written in R. */
  readonly position: Position | null;
  /** The environment that the expression is evaluated in. */
  readonly scope: Level;
}

/** Whether the level is a call that a pipe feeds, or the input that a stage asked for. */
function isStepOfPipe({ ownForcing, ownFrame }: Level): boolean {
  if (ownForcing !== null) return Boolean(ownForcing.promise.code.position?.feeds);
  return Boolean(ownFrame?.args && ownFrame.call.argPosition(0)?.feeds);
}

/** Whether code in `env` is that of `outer`, or of a pipe stage written there. */
function isWithinStage(env: Environment, outer: Environment): boolean {
  return env === outer || (env.role === 'stage' && env.parent === outer);
}

/** Whether the library evaluates an argument in the very place where it is written, as it does a tracer. */
function isEvaluatedInPlace({ position, env }: Level, host: Level): boolean {
  return env === host.env && (position?.statement === host.position?.statement || !isUsers(position));
}

/** A function that is not written in R is listed with the library's code, and the top level if nothing else is. */
function isListedWithoutCode({ kind, viewpoint, ownFrame }: Level, listedSoFar: number): boolean {
  return kind === 'top' ? listedSoFar === 0 : !viewpoint.justMyCode && Boolean(ownFrame?.args);
}

/** All that a package does between the user's call and the user's code is this one level. */
function isCallOfPackage({ ownFrame }: Level): boolean {
  return ownFrame?.mark === 'package';
}

/** A method's call has the method's name, which the user did not write. */
function genericCall({ call, dispatch }: Frame): Call {
  return dispatch === null ? call : call.withParts(symbol(dispatch.generic), call.args);
}

/** A file that a package evaluates is a block with no braces. */
function blockName({ position }: Call): string {
  const file = position?.isWholeSource ? position.source.path : null;
  return file === null ? `{${ELLIPSIS}}` : path.basename(file);
}

/** Such as `x * 2 in mutate()`. */
function capturedName({ expr, call, ownCall, isFunctionBody }: CapturedCode, width: number): string {
  if (ownCall !== null) return callText(ownCall, width);
  const code = isFunctionBody ? 'function' : isCallTo(expr, '{') ? blockName(expr) : codeText(expr, 40);
  return call === null ? code : `${code} in ${briefText(call)}`;
}

/** The levels of a stopped program that the user sees. */
export class CallStack {
  private cachedEntries: StackEntry[] | null = null;

  constructor(
    private readonly top: Level,
    private readonly ledger: Pick<PromiseLedger, 'nameOf' | 'usersArgumentName'>,
    private readonly sources: Pick<SourceCatalog, 'describe' | 'current' | 'coordinates'>,
    private readonly handles: Pick<Handles, 'firstFrameId' | 'noteFrames'>,
  ) {}

  /** Innermost first. There is always one. */
  get entries(): readonly StackEntry[] {
    return (this.cachedEntries ??= this.findEntries());
  }

  /** With no id it is the top level, as the protocol says. */
  entry(frameId: number | undefined): StackEntry {
    if (frameId === INNERMOST_FRAME) return this.entries[0];
    const index = frameId === undefined ? this.entries.length - 1 : frameId - this.firstId;
    const entry = this.entries[index];
    if (entry === undefined) throw new Refusal('This frame is no longer on the stack.');
    return entry;
  }

  frames(start: number, count: number): DebugProtocol.StackFrame[] {
    const { handles, sources } = this;
    const described = new Map<Source, DebugProtocol.Source>();
    handles.noteFrames(this.entries.length);
    return this.entries.slice(start, start + count).map(({ level, position }, i) => {
      const fn = level.kind === 'function' ? level.ownFrame?.fn : undefined;
      const note = fn instanceof OutdatedClosure ? ' (old code)' : '';
      const frame = { id: this.firstId + start + i, name: this.nameOf(level) + note };
      // An editor will not select a subtle frame, and the top level may be the only one.
      const presentationHint = level.kind === 'top' ? 'normal' : 'subtle';
      if (position === null) return { ...frame, line: 0, column: 0, presentationHint, canRestart: false };
      const shown = sources.current(position, (fn?.type === 'closure' && fn.code.position) || undefined);
      const source = described.get(shown.source) ?? sources.describe(shown.source);
      described.set(shown.source, source);
      return { ...frame, source, ...sources.coordinates.range(shown) };
    });
  }

  nameOf(level: Level): string {
    const { ownForcing, ownFrame } = level;
    const width = this.sources.coordinates.conventions.frameNameWidth;
    if (isTopLevel(level)) return 'top level';
    if (level.isNestedCode) return 'console';
    if (level.captured !== null) return capturedName(level.captured, width);
    if (ownFrame !== null && isCallOfPackage(level)) return callText(genericCall(ownFrame));
    if (level.position?.role === 'stage' && ownForcing?.promise.code.position?.feeds) {
      return shorten(`pipe stage: ${level.position.text.replace(/\s+/g, ' ')}`, width);
    }
    if (ownForcing !== null && (level.isPromisedExpression || level.receivingCall === null)) {
      const name = this.ledger.nameOf(ownForcing.promise, level.frame);
      return shorten(
        `promise${name === null ? '' : ` ${name}`}: ${codeText(ownForcing.promise.expr)}`,
        width,
      );
    }
    const isOwnCall = ownFrame?.args && (level.kind === 'function' || level.host === null);
    if (!isOwnCall) return callText(level.receivingCall ?? (level.frame?.call as Call), width);
    const { call, fn } = ownFrame;
    // The library calls a function by a name of its own, such as FUN.
    const isRenamed = call.position?.source.isLibrary !== false && fn.type === 'closure';
    const known = isRenamed ? definedName(fn.code) : null;
    const suffix = known === null || known === calleeText(call) ? '' : ` [${known}]`;
    return callText(call, width - suffix.length) + suffix;
  }

  private get firstId(): number {
    return this.handles.firstFrameId;
  }

  private findEntries(): StackEntry[] {
    const entries: StackEntry[] = [];
    let inner: Level | null = null;
    for (const level of this.top.downwards()) {
      if (level.isShown && this.isPartOfHost(level)) {
        inner ??= level;
      } else if (level.isShown) {
        entries.push({ level, position: (inner ?? level).position, scope: inner ?? level });
        inner = null;
      } else if (
        isListedWithoutCode(level, entries.length) ||
        (isCallOfPackage(level) && entries.length > 0 && !isOnRunner(level))
      ) {
        entries.push({ level, position: null, scope: level });
      }
    }
    return entries;
  }

  /** An argument that the library forces at once, such as the `f(x)` of `print(f(x))`, needs no frame of its own. */
  private isPartOfHost(level: Level): boolean {
    const { ownForcing, host, viewpoint } = level;
    const forcer = viewpoint.justMyCode ? level.below?.nearestShown : null;
    if (!forcer || host === null || level.captured !== null) return false;
    const isPlumbing = isStepOfPipe(level) && level.position?.statement === forcer.position?.statement;
    if (ownForcing === null) return isPlumbing || (host === forcer && isEvaluatedInPlace(level, host));
    const isForcedAtOnce =
      level.isPromisedExpression && host === forcer && isWithinStage(ownForcing.env, host.env);
    if (!isPlumbing && !isForcedAtOnce) return false;
    return this.ledger.usersArgumentName(ownForcing.promise, level.frame) === null;
  }
}
