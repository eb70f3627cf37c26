// Binds the library's definitions in a namespace. Each is made, or parsed, on first use.
import { withForwardSlashes } from '../../../platform/paths';
import { type Definition, instantiate, type Interpreter } from '../../eval/native';
import type { IndexedFile, LibraryStore } from '../../host/library-store';
import { parseEach } from '../../syntax/parsing/parser';
import { type Call, Deferred, type Environment, type RValue, Source } from '../../values';
import { DEFAULT_EXPORTS } from './default-exports';

export type KernelsByPackage = Readonly<Partial<Record<string, readonly Definition[]>>>;

/** Gives this session's library files, and remembers those that it has read. */
export class Library {
  private store: LibraryStore | null = null;
  private bundledKernels: KernelsByPackage = {};
  private signatures: Partial<Record<string, string>> | null = null;
  private readonly sources = new Map<string, Source>();

  /** The packages and names under which each function that has been loaded is defined. */
  private readonly names = new WeakMap<RValue, (readonly [string, string])[]>();

  install(store: LibraryStore, bundledKernels: KernelsByPackage): void {
    this.store = store;
    this.bundledKernels = bundledKernels;
  }

  /** The TypeScript of a bundled package. */
  kernelsOf(packageName: string): readonly Definition[] {
    return this.bundledKernels[packageName] ?? [];
  }

  namesOf(fn: RValue): readonly (readonly [string, string])[] {
    return this.names.get(fn) ?? [];
  }

  /** A definition that is made on first use. Thousands are bound at start-up, so many may share one `make`. */
  defer(packageName: string, name: string, make: (name: string) => RValue): Deferred {
    return new Deferred(() => {
      const value = make(name);
      if (value.type === 'closure') this.names.set(value, [...this.namesOf(value), [packageName, name]]);
      return value;
    });
  }

  /** Where the companion's own R code is. */
  get companionFolder(): string {
    return this.installed.pathOf('companion');
  }

  /** The files of a package that ships with rscope, if there is one of this name. */
  filesOf(packageName: string): readonly IndexedFile[] | undefined {
    const index = this.store?.index ?? {};
    return Object.hasOwn(index, packageName) ? index[packageName] : undefined;
  }

  /** R's default packages and the bundled ones. */
  packageNames(): string[] {
    return [...new Set([...Object.keys(DEFAULT_EXPORTS), ...Object.keys(this.installed.index)])];
  }

  /** Where one of those is kept, written as R writes a path. */
  folderOf(packageName: string): string {
    const folder = Object.hasOwn(DEFAULT_EXPORTS, packageName) ? packageName : `packages/${packageName}`;
    return withForwardSlashes(this.installed.pathOf(folder));
  }

  /** The formals that a function such as `stats::glm` has in GNU R, as R text. */
  signatureOf(qualifiedName: string): string {
    this.signatures ??= JSON.parse(this.installed.read('r-signatures.json')) as Record<string, string>;
    return this.signatures[qualifiedName] ?? '...';
  }

  /** `file` is relative to the library's folder. */
  source(file: string): Source {
    let source = this.sources.get(file);
    if (source === undefined) {
      source = new Source(this.installed.read(file), this.installed.pathOf(file), true);
      this.sources.set(file, source);
    }
    return source;
  }

  /** A file that ships with the library and is no text. */
  bytesOf(file: string): Uint8Array<ArrayBuffer> {
    return this.installed.readBytes(file);
  }

  private get installed(): LibraryStore {
    if (this.store === null) throw new Error('the library has not been installed');
    return this.store;
  }
}

function evaluateDefinition(r: Interpreter, file: string, offset: number, namespace: Environment): RValue {
  const [{ expr }] = parseEach(r.cached(Library).source(file), undefined, offset);
  return r.evaluate((expr as Call).args[1], namespace);
}

/** All that a package defines, in TypeScript and in its `.R` files, with `namespace` as their environment. */
export function packageDefinitions(
  r: Interpreter,
  packageName: string,
  kernels: readonly Definition[],
  namespace: Environment,
): Map<string, Deferred> {
  const library = r.cached(Library);
  const bindings = new Map<string, Deferred>();
  for (const definition of kernels) {
    const make = (): RValue => instantiate(r, definition, namespace);
    bindings.set(definition.name, library.defer(packageName, definition.name, make));
  }
  for (const { file, names, offsets } of library.filesOf(packageName) ?? []) {
    const make = (name: string): RValue =>
      evaluateDefinition(r, file, offsets[names.lastIndexOf(name)], namespace);
    names.forEach((name) => bindings.set(name, library.defer(packageName, name, make)));
  }
  return bindings;
}
