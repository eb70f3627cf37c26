// Places where a name is kept as data, which the program may turn into a use of the variable.
import type { RDocument } from '../analysis/document';
import { type CallSite, enclosuresOf, type Mention, type Text } from '../analysis/model';
import { passesCode } from './code-takers';
import { isUnbound } from './doubts';
import { occurrencesIn, type Place, type Target, where, whereCall } from './plan';

/** What a call may take for the variable's name: whole strings, words in strings, names after `$`, quoted code. */
export type Channel = 'strings' | 'words' | 'members' | 'quoted';

export interface Sighting {
  readonly place: Place;
  readonly isInString: boolean;
  readonly reason: string;
}

/** `channels` has the first call that opens each. */
export function sightingsOf(
  target: Target,
  name: string,
  channels: ReadonlyMap<Channel, CallSite>,
  isGivenToEnvironment: (text: Text) => boolean,
): Sighting[] {
  const { project } = target;

  function sighting(place: Place, isInString: boolean, taker: string): Sighting {
    return {
      place,
      isInString,
      reason: `'${name}' ${where(target, place)} may be taken for the variable by ${taker}.`,
    };
  }

  function through(channel: Channel, place: Place, isInString: boolean): Sighting[] {
    const site = channels.get(channel);
    if (site === undefined) return [];
    const taker = site.name === null ? 'the index' : `${site.name}()`;
    return [sighting(place, isInString, `${taker} ${whereCall(target, site)}`)];
  }

  function inText(text: Text): Sighting[] {
    const isString = text.owner === null;
    if (text.text === name && isGivenToEnvironment(text)) return [sighting(text, isString, 'an environment')];
    const whole = text.text === name ? through(isString ? 'strings' : 'members', text, isString) : [];
    if (whole.length > 0 || !isString) return whole;
    const { scope, start } = text;
    return occurrencesIn(scope.document.textOf(text).replace(/\\./g, '  '), name).flatMap((at) =>
      through('words', { scope, start: start + at, end: start + at + name.length }, false),
    );
  }

  function inMention(mention: Mention): Sighting[] {
    const { use, spelling, within, scope } = mention;
    if (use === 'argument name') {
      // names() turns the names in a list into strings.
      const isListed =
        /^(list|c)$/.test(within?.site.name ?? '') && scope.document.analysis.mentionsNamed.has('names');
      return isListed ? through('strings', mention, spelling === 'string') : [];
    }
    const isCode =
      channels.has('quoted') &&
      (use === 'quoted' ||
        isUnbound(project, mention) ||
        enclosuresOf(mention).some((each) => passesCode(project, each)));
    return isCode ? through('quoted', mention, spelling === 'string') : [];
  }

  return target.documents.flatMap(({ analysis }: RDocument) => [
    ...analysis.texts.filter(({ text }) => text.includes(name)).flatMap(inText),
    ...(analysis.mentionsNamed.get(name) ?? []).flatMap(inMention),
  ]);
}
