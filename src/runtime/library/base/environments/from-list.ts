import { type Call, Environment, isListLike, namesOf, type RValue } from '../../../values';

/** The environment that `eval()` makes of a list or data frame. The first of two equal names wins. */
export function environmentFromList(data: RValue, parent: Environment, call: Call): Environment {
  const env = Environment.create(parent, call, 0).withRole('data');
  const names = namesOf(data);
  if (names === null || !isListLike(data)) return env;
  // An unhashed environment lists its newest binding first, and these are to be listed in order.
  for (let i = names.length - 1; i >= 0; i--) {
    const value = data.at(i);
    const isDots = names[i] === '...' && value.type === 'dots';
    if (names[i] !== '') env.define(names[i] ?? 'NA', isDots ? value.contents : value);
  }
  return env;
}
