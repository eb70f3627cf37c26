// The names that GNU R exports from each default package.
import { IS_WINDOWS } from '../../../platform/system';
import recorded from './r-exports.json';

type Exports = Readonly<Record<keyof typeof recorded, readonly string[]>>;

/** The recording was made on Linux. */
const ONLY_ON_WINDOWS = {
  base: 'shell shell.exec Sys.junction',
  grDevices: `bringToTop msgWindow win.graph win.metafile win.print windows windows.options windowsFont windowsFonts`,
  utils: `arrangeWindows choose.dir choose.files DLL.version getClipboardFormats getIdentification getWindowsHandle
    getWindowsHandles getWindowTitle getWinProgressBar loadRconsole readClipboard readRegistry setStatusBar
    setWindowTitle setWinProgressBar shortPathName win.version winDialog winDialogString winMenuAdd winMenuAddItem
    winMenuDel winMenuDelItem winMenuItems winMenuNames winProgressBar writeClipboard zip.unpack`,
};

function onWindows(packageName: keyof typeof ONLY_ON_WINDOWS): string[] {
  return [...recorded[packageName], ...ONLY_ON_WINDOWS[packageName].split(/\s+/)];
}

export const DEFAULT_EXPORTS: Exports = IS_WINDOWS
  ? { ...recorded, base: onWindows('base'), grDevices: onWindows('grDevices'), utils: onWindows('utils') }
  : recorded;
