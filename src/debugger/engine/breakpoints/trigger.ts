import { isAtomic, isNumeric, keepingOwners, type RValue } from '../../../runtime/values';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { bareElement } from '../../inspection/values/elements';
import type { Previews } from '../../inspection/values/previews';
import { parseHitCondition } from '../../link/hit-condition';
import type { TriggerSettings } from '../../link/messages';
import type { Goal } from '../../replay/goals';
import { parseCode } from '../evaluation/attempt';
import type { Watches } from '../evaluation/guard';

const MOST_ELEMENTS_LOGGED = 20;

/** A log message cut into its text and, at the odd places, the code between braces. */
function splitMessage(message: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of message) {
    const isEdge = character === '{' ? depth++ === 0 : character === '}' && depth > 0 && --depth === 0;
    if (isEdge) parts.push('');
    else parts[parts.length - 1] += character;
  }
  if (depth > 0) parts.splice(-2, 2, parts.slice(-2).join('{'));
  return parts;
}

export interface TriggerNeeds {
  readonly stack: LiveStack;
  readonly watches: Watches;
  readonly previews: Previews;
  /** The goal of the replay, while it is on its way there. */
  goal(): Goal | null;
  /** Shows the message of a logpoint, unless it has been shown for this moment before. */
  log(id: number, message: () => string): void;
}

/** What a breakpoint does when it is reached: its condition, its hit count and its log message. */
export class Trigger {
  hits = 0;
  private readonly isDue: (hits: number) => boolean;
  private readonly condition: readonly RValue[] | string | null;

  constructor(
    private readonly needs: TriggerNeeds,
    readonly settings: TriggerSettings,
  ) {
    const { condition = '', hitCondition } = settings;
    const parsed = parseCode(condition);
    this.isDue = parseHitCondition(hitCondition) ?? ((): boolean => false);
    if ('failure' in parsed) this.condition = condition;
    else this.condition = parsed.value.exprs.length === 0 ? null : parsed.value.exprs;
  }

  /** A replay that is looking for no breakpoint has only to keep count. */
  get isNeeded(): boolean {
    const goal = this.needs.goal();
    if (goal === null || this.settings.hitCondition) return true;
    return goal.kind === 'last-breakpoint' && !this.settings.logMessage;
  }

  /** Gives `reason`, with more said, if the program is to stop. */
  fire(event: RunEvent, reason: Reason): Reason | null {
    if (!this.isNeeded) return null;
    const { id, condition, logMessage } = this.settings;
    const level = (): Level => this.needs.stack.levelAt(event);
    const hit = { ...reason, hitBreakpointIds: [id] };
    const { condition: code } = this;
    const verdict = code === null || keepingOwners(() => this.test(level(), code));
    if (typeof verdict === 'string') {
      const text = `The breakpoint's condition \`${condition}\` could not be decided. ${verdict}`;
      return { ...hit, description: text, text };
    }
    if (!verdict || !this.isDue(++this.hits)) return null;
    if (!logMessage) return hit;
    this.log(level(), logMessage);
    return null;
  }

  /** A string says why there is no verdict. */
  private test(level: Level, condition: readonly RValue[] | string): boolean | string {
    const result = this.needs.watches.evaluate(level, condition);
    if ('failure' in result) return result.failure;
    const { value } = result;
    if (isNumeric(value) && value.length === 1) return bareElement(value, 0) !== null && Boolean(value.at(0));
    return `It is ${this.needs.previews.of(value)}, and not TRUE or FALSE.`;
  }

  private log(level: Level, message: string): void {
    if (this.needs.goal() !== null) return;
    const filled = (part: string, i: number): string =>
      i % 2 === 0 ? part : keepingOwners(() => this.textOf(level, part));
    this.needs.log(this.settings.id, () => splitMessage(message).map(filled).join(''));
  }

  private textOf(level: Level, code: string): string {
    const result = this.needs.watches.evaluate(level, code);
    if ('failure' in result) return `<${result.failure}>`;
    const { value } = result;
    if (!isAtomic(value) || value.length === 0 || value.length > MOST_ELEMENTS_LOGGED)
      return this.needs.previews.of(value);
    return Array.from({ length: value.length }, (_, i) => bareElement(value, i) ?? 'NA').join(' ');
  }
}

export type TriggerFor = (settings: TriggerSettings) => Trigger;
