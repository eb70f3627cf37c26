// Which blocks of a file run, when a launch names some.
import type { Source } from '../../../runtime/values';
import { findTestBlocks, type TestBlock } from '../../inspection/sources/test-blocks';
import type { BlockChoice, RunningBlock } from '../../link/testing';

/** A block has its own name, and the full ones that versions of testthat give it. */
function isChosenBy(choice: BlockChoice, chain: readonly RunningBlock[]): boolean {
  const { name, start } = chain[chain.length - 1];
  if (typeof choice !== 'string') return choice.line === start?.line && choice.column === start.column;
  const names = chain.map((block) => block.name);
  return [name, names.join(': '), names.join(' / ')].includes(choice);
}

/** The choices that name the last of these nested blocks. */
export function choicesOf(choices: readonly BlockChoice[], chain: readonly RunningBlock[]): BlockChoice[] {
  return choices.filter((choice) => isChosenBy(choice, chain));
}

/** Each block that is written in the file, after those that it is written in. */
function chainsOf(blocks: readonly TestBlock[], outer: readonly RunningBlock[] = []): RunningBlock[][] {
  return blocks.flatMap(({ name, position, children }) => {
    const chain = [...outer, { name, start: position.source.locate(position.start) }];
    return [chain, ...chainsOf(children, chain)];
  });
}

export const writtenChains = (source: Source): RunningBlock[][] => chainsOf(findTestBlocks(source).blocks);

/** Whether a block that is not chosen itself has to be entered, since a chosen one may be inside. */
export function mayHoldChoice(
  choices: readonly BlockChoice[],
  written: readonly RunningBlock[][],
  { start }: RunningBlock,
  isGroup: boolean,
): boolean {
  const isThis = (block: RunningBlock): boolean =>
    block.start?.line === start?.line && block.start?.column === start?.column;
  return choices.some((choice) => {
    const chains = written.filter((chain) => isChosenBy(choice, chain));
    // A name that is written nowhere is computed, and any group may do that.
    return chains.length === 0 ? isGroup : chains.some((chain) => chain.slice(0, -1).some(isThis));
  });
}
