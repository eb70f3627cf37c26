// How GNU R is started. It starts long after the session did, and must come out as if it had been there all along.
import { mergeVariables, variableIn, type Variables } from '../../platform/variables';
import type { Interpreter } from '../eval/native';
import type { CompanionLaunch } from '../host/companion/messages';
import { StartingVariables } from '../library/base/session/environ';
import { Library } from '../library/support/loader';
import { Beginning } from '../start-up/beginning';
import { attachedDefaultPackages } from './state/packages';
import { variableChanges } from './state/surroundings';
import type { Fields } from './wire/steps';

/** What the launch sets for its own ends, whatever an environment file says. */
const RESERVED = [
  'RSCOPE_COMPANION',
  'TMPDIR',
  'R_ENVIRON',
  'R_ENVIRON_USER',
  'R_PROFILE',
  'R_PROFILE_USER',
  'R_DEFAULT_PACKAGES',
];

export interface Outset extends Pick<CompanionLaunch, 'cwd' | 'env' | 'environ'> {
  /** The environment variables once `environ` has been read. */
  readonly settled: Variables;
}

/** For a companion that follows another, whose variables the session has taken over. */
export function presentOutset({ host }: Interpreter): Outset {
  const env = host.environmentVariables();
  return { cwd: host.workingDirectory(), env, environ: '', settled: env };
}

/** R reads the environment files again, since they may build on what only its own files set, such as `R_LIBS_SITE`. */
export function firstOutset(r: Interpreter): Outset {
  const { surroundings, assignments } = r.cached(Beginning);
  const settled = r.cached(StartingVariables).values;
  if (surroundings === null || settled === null) return presentOutset(r);
  const environ = assignments
    .filter(({ name }) => !RESERVED.includes(name))
    .map(({ name, template }) => `${name}=${template}\n`)
    .join('');
  const cwd = 'value' in r.host.fileInfo(surroundings.cwd) ? surroundings.cwd : r.host.workingDirectory();
  return { cwd, env: surroundings.env, environ, settled };
}

/** It reads a file of the site's only if rscope could not tell where that is. */
export function companionLaunch(r: Interpreter, rscript: string, outset: Outset): CompanionLaunch {
  const { cwd, environ } = outset;
  const folder = r.cached(Library).companionFolder;
  const isSiteKnown = r.cached(Beginning).siteFolder !== null;
  const args = [
    '--no-init-file',
    ...(isSiteKnown || variableIn(outset.settled, 'R_PROFILE') !== undefined ? ['--no-site-file'] : []),
    `--default-packages=${attachedDefaultPackages(r).join(',') || 'NULL'}`,
    `${folder}/main.R`,
  ];
  const env = mergeVariables(outset.env, {
    ...(isSiteKnown || variableIn(outset.env, 'R_ENVIRON') !== undefined
      ? { R_ENVIRON: `${folder}/no-such-file` }
      : {}),
    RSCOPE_COMPANION: folder,
    TMPDIR: r.host.temporaryDirectory(),
  });
  return { rscript, args, cwd, env, environ };
}

/** What the first step says, to bring the companion from its outset to the present. */
export function catchingUp(r: Interpreter, { settled }: Outset): Fields {
  const reserved = Object.fromEntries(RESERVED.map((name) => [name, null]));
  return {
    ...variableChanges({ ...settled, ...reserved }, r.host.environmentVariables()),
    path: r.host.workingDirectory(),
    defaultPackages: r.option('defaultPackages'),
  };
}
