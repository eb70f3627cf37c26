// The Node that runs a program, and the heap that it is given.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { engines } from '../../../package.json';

const OLDEST_NODE = Number(engines.node.replace('>=', ''));
const PATIENCE_MILLISECONDS = 20_000;
const SMALLEST_HEAP_MEGABYTES = 64;
/** Electron builds V8 with compressed pointers, and takes a larger size without a word. */
const ELECTRON_HEAP_MEGABYTES = 4096;

const NODE = '"node" in launch.json, or the setting rscope.node,';
const HEAP = '"heapMegabytes" in launch.json, or the setting rscope.heapMegabytes,';

type EditorProcess = Pick<NodeJS.Process, 'execPath' | 'versions'>;

async function versionOf(node: string): Promise<string> {
  try {
    const run = promisify(execFile)(node, ['--version'], { timeout: PATIENCE_MILLISECONDS });
    run.child.stdin?.end();
    return (await run).stdout.trim();
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const problem = isMissing ? 'was not found' : 'could not be run';
    throw new Error(`${NODE} names ${node}, which ${problem}.`, { cause: error });
  }
}

async function checkedNode(node: unknown): Promise<string> {
  if (typeof node !== 'string') throw new Error(`${NODE} must be the path of Node.js.`);
  const version = await versionOf(node);
  const major = /^v(\d+)\.\d+\.\d+/.exec(version)?.[1];
  if (major === undefined) throw new Error(`${NODE} names ${node}, which is not Node.js.`);
  if (Number(major) < OLDEST_NODE)
    throw new Error(
      `${NODE} names ${node}, which is Node.js ${version}. rscope needs ${OLDEST_NODE} or later.`,
    );
  return node;
}

function heapOptions(megabytes: unknown, isElectron: boolean): string[] {
  if (megabytes === undefined) return [];
  if (typeof megabytes !== 'number' || !Number.isInteger(megabytes) || megabytes < SMALLEST_HEAP_MEGABYTES)
    throw new Error(`${HEAP} must be a whole number of megabytes, from ${SMALLEST_HEAP_MEGABYTES} up.`);
  if (isElectron && megabytes > ELECTRON_HEAP_MEGABYTES) {
    throw new Error(
      `VS Code's own Node.js cannot have a heap of more than ${ELECTRON_HEAP_MEGABYTES} MB. For ${megabytes} MB, ${NODE} must name another.`,
    );
  }
  return [`--max-old-space-size=${megabytes}`];
}

/** The heap is set by an option, since VS Code removes `NODE_OPTIONS`. */
export async function nodeFor(
  { node, heapMegabytes }: Readonly<Record<string, unknown>>,
  editor: EditorProcess = process,
): Promise<{ command: string; options: string[] }> {
  const options = heapOptions(heapMegabytes, node === undefined && 'electron' in editor.versions);
  return { command: node === undefined ? editor.execPath : await checkedNode(node), options };
}
