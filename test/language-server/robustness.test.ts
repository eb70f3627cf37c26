import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenSoup } from '../syntax/arbitraries';
import { useEditor } from './editor';

const open = useEditor();
const METHODS = ['documentSymbol', 'definition', 'documentHighlight', 'completion', 'signatureHelp', 'hover'];

test('every feature answers on any text', async () => {
  const property = fc.asyncProperty(tokenSoup, tokenSoup, async (before, after) => {
    const file = open(`${before}‸${after}`);
    const answers = await Promise.allSettled([file.fixed(), ...METHODS.map((method) => file.ask(method))]);
    expect(answers.filter(({ status }) => status === 'rejected')).toEqual([]);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});
