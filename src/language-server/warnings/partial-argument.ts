import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { matchArguments } from '../analysis/matching';
import type { CallSite } from '../analysis/model';
import type { RDocument } from '../analysis/document';
import { signaturesOf } from '../meaning/signatures';
import type { Project } from '../project/project';
import { replacement, type Warning } from './warning';

function check(project: Project, site: CallSite): Warning[] {
  if (site.node.args.every(({ name }) => name === null)) return [];
  // A generic that takes only `...`, as `seq()` does, leaves all the matching to its method.
  const signature = signaturesOf(project, site).find(({ parameters }) =>
    parameters.some(({ name }) => name !== '...'),
  );
  if (!signature?.matchesPartially) return [];
  const formals = signature.parameters.map(({ name }) => name);
  return matchArguments(formals, site).flatMap(({ formal, isPartial }, index) => {
    const written = site.node.args[index].name;
    if (!isPartial || written === null) return [];
    const full = formals[formal];
    return {
      code: 'partial-argument',
      span: written,
      message: `'${written.name}' is partially matched to the argument '${full}' of ${site.name}().`,
      fix: { title: `Write '${full}' in full`, edits: [replacement(written, backtickIfNeeded(full))] },
    };
  });
}

/** `rnorm(5, m = 1)`: the name is taken for `mean`, even if it was meant for `...`. */
export function partialArgumentWarnings(document: RDocument, project: Project): Warning[] {
  return document.analysis.calls.flatMap((site) => check(project, site));
}
