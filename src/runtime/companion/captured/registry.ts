// The user's code that has crossed unevaluated, and that the companion may so come to evaluate.
import type { Interpreter } from '../../eval/native';
import { framesUpTo } from '../../eval/core/frame';
import { encloses, type Call, type Position, type RValue } from '../../values';
import { isListing, likeness, Likeness } from './likeness';
import { headName, type Site, Survey } from './sites';

export interface Piece extends Survey {
  readonly expr: RValue;
  /** The call that it was written as an argument of. */
  readonly receiver: Call | null;
}

export interface Found {
  readonly site: Site;
  readonly piece: Piece;
}

/** A call that the companion is in the middle of. */
export interface Surrounding extends Found {
  /** For a block, the statement that is running. */
  readonly statement: Position | null;
}

/** The first place of the user's in code, which a quosure or a call that was built has only inside. */
function placeOf(expr: RValue): Position | null {
  if (expr.type !== 'language') return null;
  if (expr.position !== null) return expr.position.source.isLibrary ? null : expr.position;
  return expr.args.reduce((place: Position | null, arg) => place ?? placeOf(arg), null);
}

export const headsOf = ({ call }: Site): string[] =>
  isListing(call) ? [headName(call), 'list'] : [headName(call)];

export class Registry {
  /** Counts the changes to which pieces there are. */
  version = 0;
  /** The latest last. */
  private readonly byPlace = new Map<Position, Piece>();
  private readonly forced = new WeakSet<Position>();

  constructor(private readonly r: Interpreter) {}

  get pieces(): Piece[] {
    return [...this.byPlace.values()];
  }

  /** Only a debugger has a use for it. */
  offer(expr: RValue, receiver: Call | null = null): void {
    const place = this.r.now.observer === null ? null : placeOf(expr);
    if (place === null || (receiver !== null && this.forced.has(place))) return;
    const known = this.byPlace.get(place);
    if (known?.expr !== expr) this.version++;
    this.byPlace.delete(place);
    this.byPlace.set(
      place,
      known?.expr === expr ? known : Object.assign(new Survey(expr), { expr, receiver }),
    );
  }

  /** The package has had rscope evaluate this argument, and is taken to do so each time. */
  withdraw(expr: RValue): void {
    const place = placeOf(expr);
    if (place === null) return;
    this.forced.add(place);
    if (this.byPlace.delete(place)) this.version++;
  }

  /** Of code that reads alike: that around which `outer` is, or else of the innermost call, or else the latest. */
  find(met: Call, outer: Surrounding | null): Found | null {
    const head = headName(met);
    const alike = this.pieces.reverse().flatMap((piece) =>
      piece.sites.flatMap((site) => {
        const degree = headsOf(site).includes(head) ? likeness(site.call, met) : Likeness.None;
        return degree === Likeness.None ? [] : [{ site, piece, degree }];
      }),
    );
    if (alike.length <= 1) return alike[0] ?? null;
    const running = framesUpTo(this.r.now.frame).map(({ call }) => call.position);
    const nearness = ({ piece, site }: Found): number => {
      if (piece === outer?.piece) return running.length + Number(isInside(site, outer));
      return piece.receiver?.position ? running.lastIndexOf(piece.receiver.position) : -1;
    };
    return alike.sort((a, b) => nearness(b) - nearness(a) || b.degree - a.degree)[0];
  }
}

function isInside({ position }: Site, { site, statement }: Surrounding): boolean {
  const outer = statement ?? site.position;
  return position !== site.position && encloses(outer, position);
}
