// The layout of src/, which `npm run lint` holds every import to, those of types too.

/** The subfolders of each folder, lowest first. One may import only those before it. */
const LAYOUT = {
  src: 'platform runtime documents debugger language-server command-line extension',
  'src/runtime': 'numeric text values wasm syntax coercion host eval jit library start-up companion',
  'src/runtime/eval': 'core conditions variables calls control dispatch top-level native',
  'src/runtime/jit': 'writing scalar-operations fusion unboxed baseline frameless tiering',
  'src/runtime/library': 'support base grDevices graphics methods stats utils tools packages',
  'src/runtime/library/base':
    'operators types subsetting vectors text regex printing syntax environments attributes functionals arrays ' +
    'algebra data-frames factors tables random dates conditions debugging language io session namespaces',
  'src/debugger': 'link inspection fixing replay origins engine adapter',
  'src/debugger/origins': 'parts lineage rules packages tracing',
  'src/extension': 'launch companion webviews session console text testing views',
};

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

function layerRules([folder, order]) {
  const layers = order.split(' ');
  const upward = layers.map((layer, i) =>
    forbid(
      'points-up',
      `${folder}/${layer} may import only the layers before it.`,
      { path: `^${folder}/${layer}/` },
      { path: `^${folder}/[^/]+/`, pathNot: `^${folder}/(${layers.slice(0, i + 1).join('|')})/` },
    ),
  );
  const unplaced = { path: `^${folder}/[^/]+/`, pathNot: `^${folder}/(${layers.join('|')})/` };
  return [...upward, forbid('has-no-layer', 'Give this folder its place in the layout.', {}, unplaced)];
}

/** The files that lie directly in a folder stand above all its subfolders. */
const enclosingFolderRules = [0, 1, 2, 3, 4, 5].map((depth) =>
  forbid(
    'imports-enclosing-folder',
    'A subfolder may not import a file that lies directly in a folder around it.',
    { path: `^(src${'/[^/]+'.repeat(depth)})/[^/]+/` },
    { path: '^$1/[^/]+$' },
  ),
);

export default {
  forbidden: [
    ...Object.entries(LAYOUT).flatMap(layerRules),
    ...enclosingFolderRules,
    {
      ...forbid('folder-cycle', 'No two folders import each other.', {}, { circular: true }),
      scope: 'folder',
    },
    forbid(
      'library-past-native',
      'The library is written against eval/native.',
      { path: '^src/runtime/library/' },
      { path: '^src/runtime/(eval|jit)/', pathNot: '^src/runtime/eval/native/index\\.ts$' },
    ),
    forbid(
      'runtime-past-host',
      'The host is the only way out of the runtime.',
      { path: '^src/runtime/', pathNot: '^src/runtime/host/' },
      { path: '^(node:)?(fs|os|child_process|process|net|http)' },
    ),
    forbid(
      'packages-meet',
      'Bundled packages reach each other through R.',
      { path: '^src/runtime/library/packages/([^/]+)/' },
      { path: '^src/runtime/library/packages/', pathNot: '^src/runtime/library/packages/$1/' },
    ),
    forbid(
      'runtime-knows-editors',
      'The runtime knows no editor or protocol.',
      { path: '^src/runtime/' },
      { path: '(^|node_modules/)(@types/)?@?vscode' },
    ),
    forbid(
      'vscode-outside-extension',
      'Only the extension runs in VS Code.',
      { pathNot: '^src/extension/' },
      { path: '(^|/@types/)vscode(/|$)' },
    ),
    forbid(
      'front-ends-meet',
      'The language server and the command line stand on the runtime and documents alone.',
      { path: '^src/(language-server|command-line)/' },
      { path: '^src/', pathNot: '^src/($1|documents|runtime|platform)/' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
