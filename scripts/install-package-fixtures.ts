// Installs the packages in test/fixtures/packages/source into test/fixtures/packages/installed, which is
// kept in the repository so that the tests need no R. Needs `R` on the PATH.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const FIXTURES = path.resolve('test/fixtures/packages');
const LIBRARY = path.join(FIXTURES, 'installed');

/** In order of dependence. `shapes` is left out, since R would copy its own code into its classes. */
const PACKAGES = ['tickets', 'queues', 'faulty'];

/** Takes the place of the loader that R installs, which is R's own code. Only GNU R runs it. */
const LOADER = `local({
  ns <- topenv()
  database <- file.path(getNamespaceInfo(ns, "path"), "R", getNamespaceName(ns))
  lazyLoad(database, ns, function(names) names != ".__NAMESPACE__.")
})
`;

fs.rmSync(LIBRARY, { recursive: true, force: true });
fs.mkdirSync(LIBRARY);
for (const name of PACKAGES) {
  const options = ['--no-test-load', '--no-docs', '--no-help', '--no-byte-compile', '-l', LIBRARY];
  // One package is left as R installs it by default, so that byte code is read too.
  const chosen = options.filter((option) => name !== 'tickets' || option !== '--no-byte-compile');
  execFileSync('R', ['CMD', 'INSTALL', ...chosen, path.join(FIXTURES, 'source', name)], { stdio: 'inherit' });
  fs.writeFileSync(path.join(LIBRARY, name, 'R', name), LOADER);
}
