import { type Frame, frameOf } from '../../../runtime/eval/core/frame';
import { functionText } from '../../../runtime/syntax/function-text';
import { type Environment, Position } from '../../../runtime/values';
import { contains } from '../sources/stop-points';
import type { RunEvent } from './events';
import { isUsers, type Level, type RevealedCode } from './level';

/** Names a call in every replay. */
function nameOf(frame: Frame | null): string {
  return frame === null ? 'top' : `${frame.env.serial} ${frame.depth} ${frame.clock}`;
}

/** Each replay parses the code anew, so sources are told by their text. */
function covers(extent: Position, { source, start, end }: Position): boolean {
  return extent.start <= start && end <= extent.end && extent.source.text === source.text;
}

/** All of a parsed text, or else the function of the library that `position` is in. */
function extentAround(position: Position, top: Level): Position {
  const { source } = position;
  if (source.path === null) return new Position(source, 0, source.text.length);
  for (const { ownFrame } of top.downwards()) {
    const written = ownFrame?.fn.type === 'closure' ? ownFrame.fn.code.position : null;
    if (written !== null && contains(written, position)) return written;
  }
  return position.statement ?? position;
}

/**
 * Code in no file of the user's, in which they have asked to stop: a function of the library, parsed text, or a
 * function that was put together at run time. It is shown as their own is, for as long as that call lasts.
 */
export class Revealed implements RevealedCode {
  /** By the call that shows it. */
  private readonly extents = new Map<string, Position[]>();
  /** For a call whose function has no positions at all, the whole of its deparsed text. */
  private readonly outlines = new Map<string, Position>();
  /** The extents of the calls that were on the stack at the last stop. */
  private onShow: Position[] = [];

  includes(position: Position): boolean {
    return this.onShow.some((extent) => covers(extent, position));
  }

  outlineOf(frame: Frame): Position | null {
    return this.outlines.size === 0 ? null : (this.outlines.get(nameOf(frame)) ?? null);
  }

  /** Reveals the code that a breakpoint or `browser()` has stopped in. */
  reveal(event: RunEvent, top: Level): void {
    if (event.kind === 'call') this.revealCall(event.frame, top);
    if (event.kind === 'point' || event.kind === 'browse') this.revealPosition(top.position, top);
    if (event.kind === 'browse') this.revealOwnerOf(event.env, top);
  }

  /** Call it at each stop, before anything is shown. */
  noteStop(top: Level): void {
    if (this.extents.size === 0) return;
    const calls = new Set([...top.downwards()].map(({ frame }) => nameOf(frame)));
    this.onShow = [...calls].flatMap((call) => this.extents.get(call) ?? []);
  }

  /** `browser()` may be run in a function's environment by other code, as a tracer is. */
  private revealOwnerOf(env: Environment, top: Level): void {
    let owner = frameOf(top.frame, env);
    while (owner?.args === null) owner = frameOf(owner.previous, env);
    if (owner !== null) this.revealCall(owner, top);
  }

  private revealCall(frame: Frame, top: Level): void {
    const { fn } = frame;
    const level = [...top.downwards()].find(({ ownFrame }) => ownFrame === frame);
    if (level?.position) return this.revealPosition(level.position, top);
    if (fn.type !== 'closure') return;
    const { source } = functionText(fn);
    const outline = new Position(source, 0, source.text.trimEnd().length);
    this.outlines.set(nameOf(frame), outline);
    this.add(frame, outline);
  }

  private revealPosition(position: Position | null, top: Level): void {
    if (position === null || isUsers(position)) return;
    const extent = extentAround(position, top);
    const outermost = [...top.downwards()].findLast((level) => contains(extent, level.position));
    this.add((outermost ?? top).frame, extent);
  }

  private add(frame: Frame | null, extent: Position): void {
    const known = this.extents.get(nameOf(frame)) ?? [];
    if (!known.some((other) => covers(other, extent))) this.extents.set(nameOf(frame), [...known, extent]);
  }
}
