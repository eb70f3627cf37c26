// What one file says about other files and about packages.
import { dialectOf } from '../../documents/outline';
import type { Node } from '../../runtime/syntax/surface/tree';
import { functionArgumentOf } from '../analysis/argument-roles';
import { perDocument, type RDocument } from '../analysis/document';
import { FUNCTIONALS, MAPS, PACKAGE_TAKERS, setOf } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import type { CallSite } from '../analysis/model';
import { argumentNamed, nameOf, unnamedArguments } from '../analysis/nodes';
import type { Attachment } from '../packages/library';
import { ANY_FILE_BELOW, pathsOf } from './paths';

const SOURCERS = setOf('source sys.source debugSource');
const KNITTERS = setOf('render knit knit_child');

/** A call that runs other files. It has no paths if they cannot be told. */
export interface Sourcing {
  readonly site: CallSite;
  readonly paths: readonly string[];
}

/** It holds no offsets, so most edits leave it as it was. */
export interface Links {
  /** For each sourcing, its paths. Last come the documents that it includes. */
  readonly sources: readonly (readonly string[])[];
  /** The folders that it gives to `setwd()`. */
  readonly folders: readonly string[];
  readonly attaches: readonly string[];
  /** Whether it calls `load_all()`. */
  readonly loadsPackage: boolean;
  /** Those of a NAMESPACE. */
  readonly imports: readonly Attachment[];
  /** The name in a DESCRIPTION. */
  readonly packageName: string | null;
}

/** The `x` of `lapply(x, f)`, if `f` is one of `names`. */
function mappedOver(site: CallSite, names: ReadonlySet<string>): Node | null {
  const formals = FUNCTIONALS.get(site.name ?? '') ?? MAPS.get(site.name ?? '');
  const fn = formals === undefined ? null : (functionArgumentOf(site) ?? argumentFor(formals, site));
  return formals !== undefined && names.has(nameOf(fn) ?? '') ? argumentFor(formals, site, formals[0]) : null;
}

export const sourcingsOf = perDocument(({ analysis }): Sourcing[] =>
  analysis.calls.flatMap((site) => {
    if (site.name === 'tar_source') {
      const given = site.node.args.length === 0 ? ['R'] : pathsOf(argumentFor(['files'], site), site.scope);
      return { site, paths: given.flatMap((path) => [path, `${path}/${ANY_FILE_BELOW}`]) };
    }
    if (KNITTERS.has(site.name ?? '')) {
      const paths = pathsOf(argumentFor(['input'], site), site.scope).filter(
        (path) => dialectOf(path) !== null,
      );
      return paths.length === 0 ? [] : { site, paths };
    }
    const file = SOURCERS.has(site.name ?? '') ? argumentFor(['file'], site) : mappedOver(site, SOURCERS);
    return file === null ? [] : { site, paths: pathsOf(file, site.scope) };
  }),
);

function attachedBy(site: CallSite): string[] {
  const { name, node, scope } = site;
  if (!PACKAGE_TAKERS.has(name ?? '')) return pathsOf(mappedOver(site, PACKAGE_TAKERS), scope);
  const given = name === 'p_load' ? unnamedArguments(node) : [argumentFor(['package'], site)];
  if (argumentNamed(node, 'character.only') === null) return given.flatMap((word) => nameOf(word) ?? []);
  return given.flatMap((value) => pathsOf(value, scope));
}

function importsBy({ name, node }: CallSite): Attachment[] {
  const words = unnamedArguments(node).flatMap((word) => nameOf(word) ?? []);
  if (name === 'import') return words.map((packageName) => ({ packageName }));
  return name === 'importFrom' && words.length > 0 ? [{ packageName: words[0], only: words.slice(1) }] : [];
}

/** A field of a DESCRIPTION, whose further lines are indented. */
function fieldOf(text: string, name: string): string {
  return new RegExp(`^\\ufeff?${name}:(.*(?:\\r?\\n[ \\t].*)*)`, 'm').exec(text)?.[1].trim() ?? '';
}

export function linksOf(document: RDocument): Links {
  const { kind, text, analysis } = document;
  const { calls } = analysis;
  const depends = kind === 'description' ? fieldOf(text, 'Depends').split(',') : [];
  return {
    sources: [...sourcingsOf(document).map(({ paths }) => paths), document.literate?.children() ?? []],
    folders: calls.flatMap((site) =>
      site.name === 'setwd' ? pathsOf(argumentFor(['dir'], site), site.scope) : [],
    ),
    attaches: [
      ...calls.flatMap(attachedBy),
      ...depends.map((entry) => entry.trim().split(/[\s(]/)[0]).filter((name) => name !== '' && name !== 'R'),
    ],
    loadsPackage: calls.some(({ name }) => name === 'load_all'),
    imports: kind === 'namespace' ? calls.flatMap(importsBy) : [],
    packageName: kind === 'description' ? fieldOf(text, 'Package') || null : null,
  };
}
