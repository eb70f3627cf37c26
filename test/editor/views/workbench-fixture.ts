import { expect, inject, test as base } from 'vitest';
import { Workbench } from '../../../scripts/editor/workbench';

/** The tests share a clean VS Code with the .vsix installed, and each gets it with nothing open. */
export const test = base.extend<{ running: Workbench; editor: Workbench }>({
  running: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const workbench = await Workbench.start(inject('vsix'));
      await use(workbench);
      await workbench.close();
    },
    { scope: 'worker' },
  ],
  editor: async ({ running, task }, use) => {
    await use(running);
    if (task.result?.state === 'fail')
      await running.page.screenshot({ path: `.cache/failures/${task.name.replace(/\W+/g, '-')}.png` });
    await running.reset();
  },
});

const textsOf = async (locator) =>
  (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

/** Asserts, once it holds, on the visible text of each element that the locator finds. */
export const expectTexts = (locator) => expect.poll(() => textsOf(locator));

/** The same, on all of their text together. */
export const expectText = (locator) => expect.poll(async () => (await textsOf(locator)).join(' '));
