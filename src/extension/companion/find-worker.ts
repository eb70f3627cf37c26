// A thread that looks for R, since that reads folders synchronously and one on the PATH may be slow.
import { parentPort, workerData } from 'node:worker_threads';
import { findR } from '../../runtime/host/companion/find-r';

parentPort?.postMessage(findR(workerData));
