// Writes rscope-VERSION.vsix.
import { name, version } from '../package.json';
import { packageExtension } from './editor/package-extension';
import { runMain } from './run-main';

runMain(() => packageExtension(`${name}-${version}.vsix`));
