// The attributes `node` and `heapMegabytes` choose this very process, so it is the VS Code extension that acts on them.
import { environmentAdvice, HEAP_IS_FULL, largerHeapMegabytes } from '../../runtime/host/heap-advice';
import { Refusal } from '../link/refusal';

type Configuration = Readonly<Record<string, unknown>>;

const ATTRIBUTES = ['node', 'heapMegabytes'];

/** How to get a larger heap, in the editor that sent this configuration. */
export function heapAdvice(
  { isFromExtension }: Configuration,
  isElectron = 'electron' in process.versions,
): string {
  if (!isFromExtension) return environmentAdvice();
  const size = `rscope.heapMegabytes to ${largerHeapMegabytes()} or more`;
  const remedy = isElectron
    ? `VS Code's own Node cannot go past 4 GB, so install Node.js, and in the settings set rscope.node to its path and ${size}`
    : `To enlarge it, in the settings set ${size}`;
  return `${HEAP_IS_FULL}\n${remedy}.\nThe attributes "node" and "heapMegabytes" in launch.json override the settings.`;
}

/** Another editor may share a launch.json with VS Code, so the launch goes ahead. */
export function noticeOfUnheeded(configuration: Configuration): string | null {
  if (configuration.isFromExtension || ATTRIBUTES.every((name) => !configuration[name])) return null;
  return 'Only the VS Code extension acts on "node" and "heapMegabytes". Here, choose both in the command that starts the adapter.';
}

export function checkSameProcess(before: Configuration, now: Configuration): void {
  const changed = ATTRIBUTES.find((name) => before[name] !== now[name]);
  if (changed !== undefined && now.isFromExtension)
    throw new Refusal(`A restart cannot change "${changed}". Stop the program, and start it again.`);
}
