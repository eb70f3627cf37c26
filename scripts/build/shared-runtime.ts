// The runtime is most of rscope's code, so it ships once, for the command line, the debugger and the language server.
import path from 'node:path';
import { build, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';
import { restoreConstantBindings } from './constant-bindings';

export type NodeOptions = BuildOptions & { metafile: true; outdir: string; plugins: Plugin[] };

const RUNTIME = 'runtime.js';

/** They share the runtime's scope, since a call between bundles is slower. */
const TASKS = `
  export { runProgram } from './src/command-line/run-worker';
  export { debugProgram } from './src/debugger/engine/worker';
`;

/** Takes each module of the runtime and of documents/ from their bundle, and adds its name to `modules`. */
function borrowedRuntime(modules: Set<string>): Plugin {
  const namespace = 'borrowed-runtime';
  return {
    name: namespace,
    setup(bundler): void {
      bundler.onResolve({ filter: /^(\.\.\/)+(runtime|documents)\// }, (request) => ({
        path: request.path.replace(/^(\.\.\/)+/, './src/'),
        namespace,
      }));
      bundler.onResolve({ filter: /./, namespace }, () => ({ external: true }));
      bundler.onLoad({ filter: /./, namespace }, (module) => {
        modules.add(module.path);
        return { contents: `module.exports = require('./${RUNTIME}')['${module.path}'];` };
      });
    },
  };
}

export async function buildRuntimeAndServer(
  options: NodeOptions,
): Promise<BuildResult<{ metafile: true }>[]> {
  const borrowed = new Set<string>();
  const server = await build({
    ...options,
    entryPoints: { 'language-server': 'src/language-server/main.ts' },
    // tinyglobby's walker gives this to createRequire(), which takes a path as well.
    define: { 'import.meta.url': '__filename' },
    plugins: [...options.plugins, borrowedRuntime(borrowed)],
  });
  const lent = [...borrowed].sort().map((module) => `export * as '${module}' from '${module}';`);
  const outfile = path.join(options.outdir, RUNTIME);
  const stdin = { contents: TASKS + lent.join('\n'), resolveDir: '.' };
  const runtime = await build({ ...options, stdin, outdir: undefined, outfile });
  restoreConstantBindings(outfile);
  return [server, runtime];
}
