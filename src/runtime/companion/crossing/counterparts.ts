// The packages and functions that both sides have, each its own.
import { flagOrNa } from '../../coercion';
import type { Interpreter } from '../../eval/native';
import { attachedName } from '../../library/base/io/serialization/named-objects';
import { DEFAULT_KERNELS, isDefaultPackage } from '../../library/default-packages';
import { stringArgument } from '../../library/support/arguments';
import { Library } from '../../library/support/loader';
import { exportOf, packageNameOf } from '../../library/support/namespace';
import { type Environment, NULL, type RValue, string } from '../../values';
import type { Sender } from '../wire/steps';

/** Beside R's default packages, these are part of the language, and rscope runs them even if they are installed. */
const LANGUAGE_PACKAGES = ['rlang', 'magrittr'];

export const OWN_PACKAGES: readonly string[] = [...Object.keys(DEFAULT_KERNELS), ...LANGUAGE_PACKAGES];

export class Counterparts {
  private readonly functions = new WeakMap<RValue, readonly [string, string] | undefined>();
  /** Whether the companion has a copy of the package. If not, it has a mirror. */
  private readonly namespaces = new WeakMap<Environment, boolean>();

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
  ) {}

  /** The companion's R may be older than the one that rscope follows, or lack the package. */
  of(fn: RValue): readonly [string, string] | undefined {
    if (this.functions.has(fn)) return this.functions.get(fn);
    const name = exportOf(this.r, fn);
    const isThere = name !== undefined && flagOrNa(this.sender.request('hasFunction', ...name));
    this.functions.set(fn, isThere ? name : undefined);
    return this.functions.get(fn);
  }

  isKnownByName(env: Environment): boolean {
    const { r } = this;
    if (env === r.globalEnv || env === r.baseEnv || env === r.emptyEnv) return true;
    if (env.name?.startsWith('namespace:')) return env.isForeign || this.hasCopy(env);
    const attachedAs = attachedName(env);
    const namespace = attachedAs?.startsWith('package:') ? r.namespaces.binding(attachedAs.slice(8)) : null;
    return namespace === undefined || (namespace !== null && this.isKnownByName(namespace as Environment));
  }

  /** An installed package is loaded there, the first time that this is asked. */
  hasCopy(namespace: Environment): boolean {
    const packageName = packageNameOf(namespace);
    if (isDefaultPackage(packageName)) return true;
    let hasCopy = this.namespaces.get(namespace);
    if (hasCopy === undefined) {
      this.namespaces.set(namespace, false);
      const path = stringArgument(this.r.call('getNamespaceInfo', [namespace, string('path')]), 'path');
      const isOwn = path === this.r.cached(Library).folderOf(packageName);
      hasCopy = flagOrNa(this.sender.request('loadCopy', packageName, isOwn ? NULL : path)) === true;
      this.namespaces.set(namespace, hasCopy);
    }
    return hasCopy;
  }
}
