// What `startRWorker` starts: it loads the runtime, and runs the task named in its arguments.
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { loadBundle, mayChangeFlags } from './bundles';

/** Less than half of V8's own limits. A run of a few seconds ends before it has optimised all that is hot. */
const LESS_INLINING = '--max-inlined-bytecode-size=200 --max-inlined-bytecode-size-cumulative=400';

const task = process.argv[2];
const tasks = loadBundle(path.join(__dirname, 'runtime.js'), task) as Record<string, () => void>;
if (mayChangeFlags()) setFlagsFromString(LESS_INLINING);
tasks[task]();
