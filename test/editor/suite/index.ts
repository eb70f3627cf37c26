// Runs inside VS Code's extension host, under either launcher.
import './launching';
import './stepping';
import './language';
import { resetEditor } from './editor';
import { tests } from './registry';

export async function run() {
  const failed = [];
  for (const { name, body } of tests) {
    try {
      await body();
      console.log(`ok      ${name}`);
    } catch (error) {
      failed.push(name);
      console.log(`FAILED  ${name}\n${error.stack}`);
    }
    await resetEditor();
  }
  console.log(`${tests.length - failed.length} of ${tests.length} passed`);
  if (failed.length > 0) throw new Error(`Failed: ${failed.join('; ')}`);
}
