// One search path and one set of loaded packages. R/packages.R is the other end.
import type { Interpreter } from '../../eval/native';
import { attachAt, detachAt, searchPath } from '../../library/base/environments/search-path';
import { attachedName } from '../../library/base/io/serialization/named-objects';
import { ATTACHED } from '../../library/default-packages';
import { Deferred, type Environment, integers, list, type RValue, string, strings } from '../../values';
import { WatchedBindings } from '../crossing/binding-tracker';
import type { Counterparts } from '../crossing/counterparts';
import type { Mirrors } from '../crossing/mirrors';
import { type Fields, type Received, records, reference, type Sender } from '../wire/steps';

/** What a companion has on its search path from the start, if rscope has it then. */
const FIRST_PLACES = new Set<unknown>(['Autoloads', ...ATTACHED.map((name) => `package:${name}`)]);

/** Those that a companion is to start with, from base outwards. */
export function attachedDefaultPackages(r: Interpreter): string[] {
  const places = searchPath(r).map(attachedName).reverse();
  return places.flatMap((place) => ATTACHED.filter((name) => place === `package:${name}`));
}

export class SharedPackages {
  private loaded: readonly string[] = [];
  /** Those that the companion has only because rscope has them. */
  private readonly shared = new Set<string>();
  private path: Environment[];
  private readonly namespaces: WatchedBindings;

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
    private readonly mirrors: Mirrors,
    private readonly counterparts: Counterparts,
    /** Reads a variable on the companion's search path, whichever companion that then is. */
    private readonly fetch: (place: string, name: string) => RValue,
  ) {
    this.path = searchPath(r).filter((env) => env.name !== null || FIRST_PLACES.has(attachedName(env)));
    this.namespaces = new WatchedBindings(r.namespaces);
  }

  /** The namespaces that the companion has loaded for itself. */
  get namespaceNames(): readonly string[] {
    return this.loaded.filter((name) => !this.shared.has(name) || this.r.namespaces.has(name));
  }

  share(): void {
    this.shareNamespaces();
    const before = this.path;
    const now = searchPath(this.r);
    if (now.length === before.length && now.every((env, i) => env === before[i])) return;
    this.path = now;
    const removed = before.flatMap((env, i) => (now.includes(env) ? [] : i + 1)).reverse();
    const added = now.flatMap((env, i) =>
      before.includes(env) ? [] : { position: i + 1, ...this.describe(env) },
    );
    this.sender.request('changeSearchPath', integers(removed), records(added));
    for (const env of now) this.mirrors.review(env);
  }

  adoptNamespaces(names: readonly string[]): void {
    const { namespaces } = this.r;
    const isForeign = (name: string): boolean =>
      (namespaces.binding(name) as Environment | undefined)?.isForeign === true;
    const gone = this.loaded.filter((name) => !names.includes(name));
    const fresh = names.filter((name) => !this.loaded.includes(name) && !namespaces.has(name));
    for (const name of gone.filter(isForeign)) namespaces.remove(name);
    this.loaded = names;
    this.runHooks('onLoad', fresh);
  }

  adoptSearchPath(step: Received): void {
    const { r } = this;
    const removed = step.numbers('removed').map((position) => attachedName(detachAt(r, position)) ?? '');
    for (const entry of step.part('added').parts) {
      const place = entry.text('name');
      const env = attachAt(r, entry.number('position'), place).withAttr('path', entry.value('path'));
      const names = entry.texts('names');
      env.defineNew(
        names,
        names.map((name) => new Deferred(() => this.fetch(place, name), true)),
      );
      if (place.startsWith('package:')) env.seal();
    }
    this.path = searchPath(r);
    const packagesAmong = (places: string[]): string[] =>
      places.flatMap((place) => /^package:(.*)/.exec(place)?.[1] ?? []);
    this.runHooks('detach', packagesAmong(removed));
    this.runHooks('attach', packagesAmong(step.part('added').parts.map((entry) => entry.text('name'))));
  }

  /** Those that the script has set with `setHook()`. */
  private runHooks(event: string, packages: readonly string[]): void {
    if (packages.length > 0) this.r.call('.runHooksOfCompanion', [string(event), strings(packages)]);
  }

  private shareNamespaces(): void {
    const { changed, removed } = this.namespaces.takeChanges();
    const unloaded = removed.filter((name) => this.shared.delete(name));
    if (unloaded.length > 0) this.sender.request('forgetNamespaces', unloaded);
    for (const name of changed) {
      const namespace = this.r.namespaces.binding(name) as Environment;
      if (!namespace.isForeign && !this.loaded.includes(name)) this.shared.add(name);
      if (namespace.isForeign || this.counterparts.hasCopy(namespace)) continue;
      this.sender.request('registerMirror', name, reference('mirror', this.mirrors.idFor(namespace)));
      this.shareMethodsOf(namespace);
    }
  }

  /** The companion has no copy of this package to register them. */
  private shareMethodsOf(namespace: Environment): void {
    const { r } = this;
    const names = namespace.names().filter((name) => r.s3Methods.has(name));
    const methods = names.map((name) => r.get(r.s3Methods, name) as RValue);
    this.sender.request('registerMethods', list(methods, names));
  }

  private describe(env: Environment): Fields {
    const name = attachedName(env) ?? '';
    if (this.counterparts.isKnownByName(env)) return { package: name.slice('package:'.length) };
    return { name, path: env.attr('path'), mirror: String(this.mirrors.reserve(env)) };
  }
}
