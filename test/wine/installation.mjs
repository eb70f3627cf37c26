// Finds Wine and Node for Windows, and makes a Windows of the tests' own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import which from 'which';

const USUAL_FOLDER = '.cache/windows-node';

export const WINDOWS_NODE = path.resolve(process.env.RSCOPE_WINDOWS_NODE ?? `${USUAL_FOLDER}/node.exe`);

export const WINE_VARIABLES = {
  // It holds a link to the root folder, so it must not lie in the checkout.
  WINEPREFIX: path.join(os.tmpdir(), `rscope-wine-${os.userInfo().username}`),
  WINEDEBUG: '-all',
  // Wine takes the encoding of file names from this.
  LC_ALL: 'C.UTF-8',
};

const NO_WINE = `These tests need Wine, with \`wine\` on the PATH. On Debian:
  apt-get install --no-install-recommends wine wine64`;

const NO_NODE = `These tests need Node for Windows, and there is no ${WINDOWS_NODE}.
Set RSCOPE_WINDOWS_NODE to the path of a node.exe, or install one:
  micromamba create -y -p ${USUAL_FOLDER} --platform win-64 --no-deps -c conda-forge nodejs=22`;

/** How to get each thing that is lacking. */
export function lacking() {
  return [
    which.sync('wine', { nothrow: true }) === null && NO_WINE,
    !fs.existsSync(WINDOWS_NODE) && NO_NODE,
  ].filter(Boolean);
}

/** Node refuses the older Windows that Wine poses as by default. */
export function prepareWindows() {
  const env = { ...process.env, ...WINE_VARIABLES };
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
}
