// With a companion, each script must print what GNU R alone printed for it.
import fs from 'node:fs';
import path from 'node:path';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { runScript } from '../../scripts/r-scripts/run-script';
import { CLI, testWith, WITH_R } from './with-r';

/** Each folder with what its scripts need. Those in test/r are what our subsets of the packages are held to. */
const FOLDERS = {
  'test/companion/base': 'r',
  'test/companion/packages': 'packages',
  'test/r/namespaces': 'r',
  'test/r/dplyr': 'recordedVersions',
  'test/r/glue': 'recordedVersions',
  'test/r/purrr': 'recordedVersions',
  'test/r/stringr': 'recordedVersions',
  'test/r/testthat': 'recordedVersions',
  'test/r/tibble': 'recordedVersions',
};

for (const [folder, need] of Object.entries(FOLDERS)) {
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.R'))) {
    const script = path.join(folder, name);
    testWith(need).concurrent(script, async ({ expect }) => {
      const { output, stderr } = await runScript([process.execPath, CLI], script, WITH_R);
      expect(output, stderr).toBe(recordedOutput(script));
    });
  }
}
