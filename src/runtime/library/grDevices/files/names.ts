// The names of a device's files.
import { rootOf } from '../../../../platform/paths';
import type { Interpreter } from '../../../eval/native';
import { parsedFormats } from '../../base/text/sprintf-format';
import { convertInteger } from '../../base/text/sprintf-values';
import { expandPath } from '../../support/home-folder';

/** Fills a name such as `plot%03d.png` with the number of a page, counted from 1. */
export function pageNames(template: string): (page: number) => string {
  const parts = parsedFormats.get(template);
  return (page) =>
    parts.map((part) => (typeof part === 'string' ? part : convertInteger(page, part))).join('');
}

/** Ties names to the working directory, which may change before a page is finished. */
export function inCurrentFolder(r: Interpreter): (name: string) => string {
  const folder = r.host.workingDirectory();
  return (name) => {
    const expanded = expandPath(r, name);
    return rootOf(expanded) === '' ? `${folder}/${expanded}` : expanded;
  };
}
