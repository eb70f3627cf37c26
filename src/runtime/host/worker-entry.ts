// What `startRWorker` starts: it loads the bundle named in its arguments.
import { loadBundle } from './bundles';

loadBundle(process.argv[2]);
