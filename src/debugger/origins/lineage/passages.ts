// The ways in which code carries a value along. Each is made by a function of its own, whose closure keeps no value.
import type { Call, PromiseCode, RValue } from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { briefText, codeText } from '../../inspection/values/code-text';
import type { Path } from '../parts/paths';
import { type Hop, type Lineage, type Note, onTo, type Sought } from './lineage';
import type { Site } from './site';
import { nameOf, type Outline, partText } from './wording';

class Passage implements Lineage {
  constructor(
    private readonly from: Lineage,
    private readonly site: Site | null,
    /** It is called only if the trail comes this way. */
    private readonly describe: (path: Path) => string,
    private readonly kind?: Note['kind'],
  ) {}

  back(sought: Sought): Hop {
    return onTo(this.from, sought.path, sought, {
      site: this.site,
      text: this.describe(sought.path),
      kind: this.kind,
    });
  }
}

export function assigned(from: Lineage, site: Site, target: RValue, outline: Outline): Lineage {
  return new Passage(from, site, (path) => `assigned to ${partText(codeText(target, 40), outline, path)}`);
}

/** `site` is the argument or, if the library made the call, the user's call of the library. */
export function passed(from: Lineage, site: Site | null, call: Call | null, name: string): Lineage {
  return new Passage(from, site, () =>
    call !== null && isUsers(call.position)
      ? `passed to ${briefText(call)} as ${name}`
      : `passed as ${name} by ${nameOf(site)}`,
  );
}

export function promised(from: Lineage, site: Site | null, kind: PromiseCode['kind'], name: string): Lineage {
  return new Passage(
    from,
    site,
    () => `${kind === 'default' ? 'the default' : 'the delayed value'} of ${name}`,
  );
}

/** `caller` is the user's code that led to the call. */
export function returned(from: Lineage, statement: Site, call: Call, caller: Site | null): Lineage {
  return new Passage(from, statement, () =>
    isUsers(call.position) ? `returned by ${briefText(call)}` : `returned to ${nameOf(caller)}`,
  );
}

export function takenByLoop(from: Lineage, loop: Site, name: string): Lineage {
  return new Passage(from, loop, () => `taken by the loop as ${name}`);
}

export function passedThrough(from: Lineage, call: Site): Lineage {
  return new Passage(from, call, () => `passed through ${call.name}`, 'through');
}

export function stored(from: Lineage, call: Site, name: string): Lineage {
  return new Passage(from, call, () => `stored as ${name} by ${call.name}`, 'through');
}
