import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { RPromise, Source } from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import type { TapeDeck } from '../../replay/deck';
import type { Breakpoints } from '../breakpoints/breakpoints';
import { ChangeDetector } from '../evaluation/change-detector';

export interface TrialNeeds {
  readonly r: Interpreter;
  readonly deck: Pick<TapeDeck, 'beginTrial' | 'keepTrial' | 'dropTrial'>;
  readonly ledger: Pick<PromiseLedger, 'undoToNow'>;
  readonly breakpoints: Pick<Breakpoints, 'undoToNow'>;
}

/**
 * Finds out whether a command is part of the program's history. It is from when it first changes something or stops.
 * One that does neither is only a look, and the run is put back as if it had not been.
 */
export class Trial extends ChangeDetector {
  /** `aside`: it has gone to a second GNU R, which leaves the run fit only to be made again. */
  verdict: 'open' | 'kept' | 'aside' = 'open';
  /** The texts of the command itself. */
  readonly sources = new Set<Source>();

  private readonly mayCompile: boolean;
  private readonly undos: (() => void)[];

  constructor(
    private readonly needs: TrialNeeds,
    private readonly onKeep: () => void,
  ) {
    super(needs.r.realm.serials.last);
    this.mayCompile = needs.r.now.mayCompile;
    this.undos = [needs.ledger.undoToNow(), needs.breakpoints.undoToNow()];
  }

  /** Call it inside `aside`. */
  watch<T>(action: () => T): T {
    const { r, deck } = this.needs;
    r.realm.oversight.watchEverything(this.lastOldSerial);
    r.now.mayCompile = false;
    // A package may be loaded by a part of the library that is itself loaded unobserved.
    r.namespaces.watch();
    deck.beginTrial(() => this.change());
    try {
      return action();
    } finally {
      r.namespaces.unwatch();
      if (this.verdict !== 'kept') this.drop();
    }
  }

  force({ env, code }: RPromise): void {
    const isOwn = code.position === null ? env?.isTopLevel : this.sources.has(code.position.source);
    if (!isOwn && (env?.serial ?? 0) <= this.lastOldSerial) this.change();
  }

  change(): void {
    if (!this.close('kept')) return;
    this.onKeep();
    this.needs.deck.keepTrial();
  }

  /** Gives whether the verdict was still open. The rest runs at full speed. */
  close(verdict: 'kept' | 'aside'): boolean {
    const { r } = this.needs;
    if (this.verdict !== 'open') return false;
    this.verdict = verdict;
    r.realm.oversight.relax();
    r.now.mayCompile = this.mayCompile;
    return true;
  }

  private drop(): void {
    const { r, deck } = this.needs;
    deck.dropTrial();
    if (this.verdict === 'open') r.realm.serials.rewindTo(this.lastOldSerial);
    for (const undo of this.undos) undo();
  }
}
