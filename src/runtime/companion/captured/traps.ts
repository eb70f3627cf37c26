// Which functions the companion is to shadow, so as to tell of captured code. R/traps.R is the other end.
import type { Interpreter } from '../../eval/native';
import { isCallTo, type Position, type RValue } from '../../values';
import type { Received, Sender } from '../wire/steps';
import { isListing, Likeness, likeness } from './likeness';
import { headsOf, type Registry } from './registry';
import type { Site } from './sites';

/** These must be called straight from their function's frame, with no trap in between. */
const DISPATCHERS = ['UseMethod', 'standardGeneric'];

/** The statements of a file are told by `eval()`, with no trap. */
const trapsFor = (site: Site): string[] => (site.position.isWholeSource ? [] : headsOf(site));

/** The stop points that the companion reaches by way of a site. */
export function pointsOf({ call, position, tellsOfItself, standsFor, feeds, input }: Site): Position[] {
  const parts = call.name === '{' || isListing(call) ? (call.argPositions ?? []) : [];
  return [standsFor, tellsOfItself ? position : null, feeds, input?.stage, ...parts].filter(
    (point): point is Position => Boolean(point) && point?.role !== 'none',
  );
}

interface Outline {
  readonly version: number;
  readonly sites: readonly Site[];
  readonly known: readonly string[];
  readonly dispatchers: readonly string[];
  readonly watched: readonly string[];
  /** The code of tests. */
  readonly blocks: readonly RValue[];
}

export class Traps {
  /**
   * What the companion has said that it has in place. A replay sends nothing, and may have other breakpoints than
   * the run that did, so what was asked for would not tell.
   */
  private signature = '0';
  private isUnanswered = false;
  private outline: Outline = { version: 0, sites: [], known: [], dispatchers: [], watched: [], blocks: [] };

  constructor(
    private readonly r: Interpreter,
    private readonly registry: Registry,
    private readonly sender: Sender,
  ) {}

  /** Whether the debugger would hear of it just now. */
  isAwaited(site: Site): boolean {
    const { observer } = this.r.now;
    const isEntry = site.call === site.passage.code;
    const awaits = (point: Position): boolean =>
      observer?.awaits?.(point, isEntry && point === site.position) ?? false;
    const { functionName } = site.passage;
    if (isEntry && functionName !== null && observer?.awaitsFunction?.(functionName)) return true;
    return site.call.name === 'browser' || pointsOf(site).some(awaits);
  }

  share(): void {
    if (this.registry.version !== this.outline.version) this.outline = this.survey();
    const { version, sites, known, dispatchers, watched, blocks } = this.outline;
    const awaited = sites.flatMap((site, i) => (this.isAwaited(site) ? [i] : []));
    const tellsOfConditions = sites.length > 0 && this.r.now.observer?.followsConditions === true;
    const fencesBlocks = blocks.length > 0 && this.r.now.observer?.followsTestFailures === true;
    const wishes = `${tellsOfConditions ? '!' : ''}${fencesBlocks ? '{' : ''}`;
    const signature = [`${version}${wishes}`, ...awaited].join(' ');
    if (signature === this.signature) return;
    if (this.isUnanswered) this.reportMissed(awaited);
    this.isUnanswered = true;
    const armed = [...new Set(awaited.flatMap((i) => trapsFor(sites[i])))].filter((name) =>
      known.includes(name),
    );
    this.sender.post('Traps', {
      signature,
      known,
      dispatchers,
      watched,
      armed,
      tellsOfConditions,
      fencesBlocks,
    });
  }

  /** Whether a block that the companion has met is the code of a test. */
  isTestBlock(met: RValue): boolean {
    return this.outline.blocks.some((block) => likeness(block, met) === Likeness.Same);
  }

  adopt(step: Received): void {
    this.signature = step.text('signature');
    this.isUnanswered = false;
  }

  private reportMissed(awaited: readonly number[]): void {
    const trapped = this.signature.split(' ').slice(1).map(Number);
    const missed = awaited.find((i) => !trapped.includes(i));
    if (missed !== undefined) this.r.now.observer?.missed?.(this.outline.sites[missed].position);
  }

  private survey(): Outline {
    const { version, pieces } = this.registry;
    const sites = pieces.flatMap((piece) => piece.sites);
    const known = new Set(sites.flatMap(headsOf));
    const dispatchers = DISPATCHERS.filter((name) => known.delete(name));
    const dispatches = dispatchers.length > 0;
    // A trap can be told from its function by one who takes it as a value.
    const isSafe = (name: string): boolean =>
      !dispatches && !pieces.some(({ mentions }) => mentions.has(name));
    const entries = sites.filter(({ call, passage }) => call === passage.code || call.name === '{');
    const calls = [...pieces.flatMap(({ receiver }) => receiver ?? []), ...sites.map(({ call }) => call)];
    const tests = dispatches ? [] : calls.filter((call) => this.r.now.observer?.isTest?.(call));
    return {
      blocks: tests.flatMap(({ args }) => args.filter((arg) => isCallTo(arg, '{'))),
      version,
      sites,
      known: [...known],
      dispatchers,
      watched: [...new Set(entries.flatMap(trapsFor))].filter(isSafe),
    };
  }
}
