// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { devDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const isInstalled = (name) => existsSync(new URL(`node_modules/${name}/package.json`, root));

if (!Object.keys(devDependencies).every(isInstalled)) {
  // `npm install -g .` passes its `global` setting on to this command.
  execSync('npm ci --global=false --ignore-scripts --include=dev --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
  });
}
