// Choosing the generator and its seed.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { isAtomic, NULL, RError, type RValue, strings, unsupported } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { DEFAULT_KINDS, Generator, generatorOf, ROUNDING_KINDS } from './generator';

/** Which of `supported` an abbreviation names. "default" is the first, and NULL none. */
function chosenKind(value: RValue, name: string, supported: readonly string[]): string | null {
  if (value.type === 'NULL') return null;
  const text = stringArgument(value, name);
  const kind = text === 'default' ? supported[0] : supported.find((each) => each.startsWith(text));
  if (kind === undefined) throw unsupported(`${name} = "${text}"`);
  return kind;
}

function requestedKinds(c: Invocation, [kind, normalKind, sampleKind]: RValue[]): number {
  chosenKind(kind, 'kind', ['Mersenne-Twister']);
  chosenKind(normalKind, 'normal.kind', ['Inversion']);
  const sampler = chosenKind(sampleKind, 'sample.kind', ['Rejection', 'Rounding']);
  if (sampler === null) return c.r.state.part(Generator).kinds;
  if (sampler === 'Rounding') c.warn("non-uniform 'Rounding' sampler used");
  return sampler === 'Rounding' ? ROUNDING_KINDS : DEFAULT_KINDS;
}

function setSeed(c: Invocation, seed: RValue, ...kinds: RValue[]): RValue {
  const value = isAtomic(seed) && seed.length > 0 ? asIntegers(seed, c.warn).at(0) : NA_INTEGER;
  if (value === NA_INTEGER && seed.type !== 'NULL') throw new RError('supplied seed is not a valid integer');
  c.r.state.part(Generator).reseed(seed.type === 'NULL' ? null : value, requestedKinds(c, kinds));
  return NULL;
}

function rngKind(c: Invocation, ...kinds: RValue[]): RValue {
  const generator = c.r.state.part(Generator);
  const before = [
    'Mersenne-Twister',
    'Inversion',
    generator.kinds === ROUNDING_KINDS ? 'Rounding' : 'Rejection',
  ];
  const isQuery = kinds.every((kind) => kind.type === 'NULL');
  if (!isQuery) generator.setKinds(requestedKinds(c, kinds));
  // Naming a generator seeds it from the next draw of the one before.
  if (kinds[0].type !== 'NULL')
    generator.reseed(Math.floor(generatorOf(c.r).uniform() * 0xffffffff), generator.kinds);
  c.r.now.visible = isQuery;
  return strings(before);
}

const KINDS = 'kind = NULL, normal.kind = NULL, sample.kind = NULL';

export const seeding: Definition[] = [
  builtin('set.seed', `seed, ${KINDS}`, setSeed, { visibility: 'invisible' }),
  builtin('RNGkind', KINDS, rngKind, { visibility: 'as-left' }),
];
