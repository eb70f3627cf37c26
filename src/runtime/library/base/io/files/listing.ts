// Finding files by folder and by wildcard.
import { isSeparator, segmentsOf, withoutTrailingSeparators } from '../../../../../platform/paths';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import type { FileInfo, Host } from '../../../../host/host';
import { type RString, type RValue, strings } from '../../../../values';
import { choiceArgument, flagArgument } from '../../../support/arguments';
import { settledHost } from '../connections/pending-writes';
import { pathsArgument } from './paths';

export function infoOf(host: Host, path: RString): FileInfo | null {
  const outcome = path === null ? null : host.fileInfo(path);
  return outcome !== null && 'value' in outcome ? outcome.value : null;
}

export function entriesOf(host: Host, folder: string): string[] {
  const outcome = host.listDirectory(folder);
  return 'value' in outcome ? outcome.value : [];
}

function wildcardPattern(segment: string): RegExp {
  const source = segment.replace(/\\.|\[!?\]?[^\]]*\]|[^\w]/gsu, (token) => {
    if (token === '*') return '.*';
    if (token === '?') return '.';
    if (token.length > 2 && token.startsWith('[')) {
      const members = token.slice(1, -1).replace(/[\\\]]/g, '\\$&');
      return `[${members.replace(/^!/, '^')}]`;
    }
    return `\\u{${(token.replace(/^\\(?=.)/s, '').codePointAt(0) ?? 0).toString(16)}}`;
  });
  try {
    // A name that starts with a dot is matched only by a dot.
    return new RegExp(`^${segment.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'su');
  } catch {
    return /(?!)/;
  }
}

/** The paths that `segment` leads to from `prefix`, which is empty or ends where a name may start. */
function stepsFrom(host: Host, prefix: string, segment: string): string[] {
  if (!/[*?[]/.test(segment)) return [prefix + segment];
  const wanted = withoutTrailingSeparators(segment);
  const matcher = wildcardPattern(wanted);
  return entriesOf(host, prefix || '.')
    .filter((name) => matcher.test(name))
    .map((name) => prefix + name + segment.slice(wanted.length));
}

/** The existing paths that match a pattern with `*`, `?` and `[...]`. */
export function expandWildcards(host: Host, pattern: string): string[] {
  let paths = [''];
  for (const segment of segmentsOf(pattern))
    paths = paths.flatMap((prefix) => stepsFrom(host, prefix, segment));
  const wantsFolders = isSeparator(pattern.at(-1));
  return paths.filter((path) => {
    const info = infoOf(host, path);
    return info !== null && (info.isDirectory || !wantsFolders);
  });
}

/** Paths relative to `folder`. `kind` says whether files, folders or both are wanted. */
function walk(c: Invocation, folder: RValue, hidden: RValue, recursive: RValue, kind: RValue): RValue {
  const host = settledHost(c.r);
  const [root] = pathsArgument(c, folder, 'path');
  const showsHidden = flagArgument(hidden, 'all.files');
  const descends = flagArgument(recursive, 'recursive');
  const wanted = choiceArgument(kind, ['both', 'files', 'folders']);
  const found: string[] = [];
  const visit = (prefix: string): void => {
    for (const name of entriesOf(host, `${root}/${prefix}`)) {
      if (name.startsWith('.') && !showsHidden) continue;
      const isFolder =
        (descends || wanted !== 'both') && infoOf(host, `${root}/${prefix}${name}`)?.isDirectory;
      if (wanted !== (isFolder ? 'files' : 'folders')) found.push(prefix + name);
      if (isFolder && descends) visit(`${prefix}${name}/`);
    }
  };
  if (root !== null && root !== '') visit('');
  return strings(found);
}

export const listing: Definition[] = [
  builtin('.walkFolder', 'folder, hidden, recursive, kind', walk),
  builtin('.expandWildcards', 'pattern', (c, pattern) =>
    strings(expandWildcards(settledHost(c.r), pathsArgument(c, pattern, 'paths')[0] ?? '')),
  ),
];
