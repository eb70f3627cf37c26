// What `startRWorker` starts: it loads the runtime, and runs the task named in its arguments.
import path from 'node:path';
import { loadBundle } from './bundles';

const task = process.argv[2];
(loadBundle(path.join(__dirname, 'runtime.js'), task) as Record<string, () => void>)[task]();
