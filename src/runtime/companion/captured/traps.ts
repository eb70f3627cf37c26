// Which functions the companion is to shadow, so as to tell of captured code. R/traps.R is the other end.
import type { Interpreter } from '../../eval/native';
import type { Position } from '../../values';
import type { Received, Sender } from '../wire/steps';
import { isListing } from './likeness';
import { headsOf, type Registry } from './registry';
import type { Site } from './sites';

/** These must be called straight from their function's frame, with no trap in between. */
const DISPATCHERS = ['UseMethod', 'standardGeneric'];

/** The stop points that the companion reaches by way of a site. */
export function pointsOf({ call, position, tellsOfItself, standsFor, feeds, input }: Site): Position[] {
  const parts = call.name === '{' || isListing(call) ? (call.argPositions ?? []) : [];
  return [standsFor, tellsOfItself ? position : null, feeds, input?.stage, ...parts].filter(
    (point): point is Position => Boolean(point) && point?.role !== 'none',
  );
}

export class Traps {
  /**
   * What the companion has said that it has in place. A replay sends nothing, and may have other breakpoints than
   * the run that did, so what was asked for would not tell.
   */
  private signature = '0';
  private isUnanswered = false;
  private outline = { version: 0, sites: [] as Site[], known: [] as string[], watched: [] as string[] };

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
    return site.call.name === 'browser' || pointsOf(site).some(awaits);
  }

  share(): void {
    if (this.registry.version !== this.outline.version) this.outline = this.survey();
    const { version, sites, known, watched } = this.outline;
    const awaited = sites.flatMap((site, i) => (this.isAwaited(site) ? [i] : []));
    const tellsOfConditions = sites.length > 0 && this.r.now.observer?.followsConditions === true;
    const signature = [`${version}${tellsOfConditions ? '!' : ''}`, ...awaited].join(' ');
    if (signature === this.signature) return;
    if (this.isUnanswered) this.reportMissed(awaited);
    this.isUnanswered = true;
    const armed = [...new Set(awaited.flatMap((i) => headsOf(sites[i])))].filter((name) =>
      known.includes(name),
    );
    this.sender.post('Traps', { signature, known, watched, armed, tellsOfConditions });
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

  private survey(): Traps['outline'] {
    const { version, pieces } = this.registry;
    const sites = pieces.flatMap((piece) => piece.sites);
    const known = new Set(sites.flatMap(headsOf));
    const dispatches = DISPATCHERS.filter((name) => known.delete(name)).length > 0;
    if (dispatches) known.delete('{');
    // A trap can be told from its function by one who takes it as a value.
    const isSafe = (name: string): boolean =>
      !dispatches && !pieces.some(({ mentions }) => mentions.has(name));
    const entries = sites.filter(({ call, passage }) => call === passage.code || call.name === '{');
    return {
      version,
      sites,
      known: [...known],
      watched: [...new Set(entries.flatMap(headsOf))].filter(isSafe),
    };
  }
}
