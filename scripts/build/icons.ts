// The pages use a dozen of the hundreds of codicons, so the font and its style sheet are cut down to those.
import fs from 'node:fs';
import type { Plugin } from 'esbuild';
import subsetFont from 'subset-font';
import { ICON_NAMES } from '../../src/extension/webviews/common/icon-names';

const STYLE_SHEET = 'node_modules/@vscode/codicons/dist/codicon.css';
const ICON_RULE = /^\.codicon-([\w-]+):before \{ content: "\\(\w+)" \}$/gm;

function charactersOfIcons(styleSheet: string): string {
  const codes = new Map(Array.from(styleSheet.matchAll(ICON_RULE), ([, name, code]) => [name, code]));
  const characterOf = (name: string): string => {
    const code = codes.get(name);
    if (code === undefined) throw new Error(`There is no codicon named ${name}.`);
    return String.fromCodePoint(parseInt(code, 16));
  };
  return ICON_NAMES.map(characterOf).join('');
}

export const onlyUsedIcons: Plugin = {
  name: 'only-used-icons',
  setup(bundler): void {
    const styleSheet = fs.readFileSync(STYLE_SHEET, 'utf8');
    const used = new Set<string>(ICON_NAMES);
    bundler.onLoad({ filter: /codicon\.css$/ }, () => ({
      contents: styleSheet.replace(ICON_RULE, (rule, name: string) => (used.has(name) ? rule : '')),
      loader: 'css',
    }));
    bundler.onLoad({ filter: /codicon\.ttf$/ }, async ({ path }) => ({
      contents: await subsetFont(fs.readFileSync(path), charactersOfIcons(styleSheet), {
        targetFormat: 'sfnt',
        noLayoutClosure: true,
      }),
      loader: 'file',
    }));
  },
};
