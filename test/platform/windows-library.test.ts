// R's functions as their help pages describe them for Windows. No R for Windows has recorded these results.
import './pose-as-windows';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runScript } from '../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';
import { startUp } from '../../src/runtime/start-up/start-up';
import { Source } from '../../src/runtime/values';
import { scratchFolder } from './scratch-folder';

const library = new LibraryStore('dist/library');
const { raw } = String;

/** The lines that a script prints. Its folder, which is its home too, shows as `@` in either spelling. */
function run(code, { cwd = scratchFolder(), env = {}, commandArgs = [] } = {}) {
  let output = '';
  const console = { write: (_stream, text) => (output += text), readLine: () => null };
  const host = new NodeHost({ cwd, env: { R_USER: cwd, TMP: cwd, ...env }, console });
  runScript(startSession({ host, library, commandArgs, interactive: false }), new Source(code), startUp);
  host.dispose();
  return output.replaceAll(cwd, '@').replaceAll(cwd.replaceAll('\\', '/'), '@').split('\n').slice(0, -1);
}

const valuesOf = (code, settings) => run(`writeLines(as.character({ ${code} }))`, settings);

describe('paths as text', () => {
  test.for([
    ['C:/a', 'C:/', 'a'],
    ['C:\\a\\b\\', 'C:/a', 'b'],
    ['C:/', 'C:/', 'C:'],
    ['\\a', '/', 'a'],
    ['a\\\\b.txt', 'a', 'b.txt'],
    ['\\\\server\\share\\a\\b', '\\\\server/share/a', 'b'],
    ['a', '.', 'a'],
  ])('%s lies in %s, and is called %s', ([whole, folder, name]) => {
    expect(valuesOf(`x <- r"(${whole})"; c(dirname(x), basename(x))`)).toEqual([folder, name]);
  });

  test('file.path() ends in no separator, but for that of a root', () => {
    expect(valuesOf('c(file.path("a", ""), file.path("C:", ""), file.path("a", "", fsep = "-"))')).toEqual([
      'a',
      'C:/',
      'a-',
    ]);
  });

  test('normalizePath() writes the chosen slash, and makes a missing file absolute too', () => {
    const cwd = scratchFolder('d/a');
    const code = raw`c(normalizePath("d\\..\\d/a"), normalizePath("d\\a", "/"), normalizePath("d/../b", mustWork = FALSE))`;
    expect(valuesOf(code, { cwd })).toEqual(['@\\d\\a', '@/d/a', '@\\b']);
  });

  test.for([
    ['"b"', 'path[1]="b": The system cannot find the file specified'],
    ['"b/c"', 'path[1]="b/c": The system cannot find the path specified'],
    ['".", "-"', "'winslash' must be '/' or '\\\\'"],
  ])('normalizePath(%s) complains', ([args, message]) => {
    expect(valuesOf(`tryCatch(normalizePath(${args}), condition = conditionMessage)`)).toEqual([message]);
  });

  test('temporary names have backslashes, and lie where TMP says', () => {
    expect(valuesOf('tempfile()')[0]).toMatch(/^@\\Rtmp\w+\\file\w+$/);
  });
});

describe('files', () => {
  test('wildcards work with drives and backslashes, and match in the order of code points', () => {
    const cwd = scratchFolder('d/a.txt', 'd/B.txt', 'd/c.csv', 'd/[x]');
    const code = raw`Sys.glob(c(paste0(normalizePath("."), "\\?\\*.txt"), "d/*.csv", "d/\\[x]", "*/"))`;
    expect(valuesOf(code, { cwd })).toEqual(['@\\d\\B.txt', '@\\d\\a.txt', 'd/c.csv', 'd/[x]']);
  });

  test('unlink() takes backslashes, and spares the working folder, its parent and home', () => {
    const cwd = scratchFolder('d/a.txt', 'd/b.csv', 'e/f/g');
    const code = raw`unlink(c("d\\*.txt", "e\\f\\", "d\\.", "d\\..", "~", paste0(getwd(), "/")), recursive = TRUE)
      list.files(recursive = TRUE, include.dirs = TRUE)`;
    expect(valuesOf(code, { cwd })).toEqual(['d', 'd/b.csv', 'e']);
  });

  test('the files of a drive have one slash after it', () => {
    const [first] = valuesOf('list.files(substr(getwd(), 1, 3), full.names = TRUE)');
    expect(first).toMatch(/^[A-Z]:\/[^/]+$/i);
  });

  test.for(['NUL', 'nul:', './Nul'])('what is written to %s makes no file', (name) => {
    const code = `cat("a", file = "${name}"); sink("${name}"); print(1); sink(); svg("${name}"); plot(1); dev.off()
      c(nullfile(), readLines("${name}"), list.files())`;
    expect(valuesOf(code)).toEqual(['nul:']);
  });

  test('a dot or space at the end is no part of a name', () => {
    expect(valuesOf('file.create("a.", "b "); list.files()')).toEqual(['a', 'b']);
  });

  test('a line ends in CRLF in text mode only', () => {
    const cwd = scratchFolder();
    const code = `writeLines("a", "text"); binary <- file("binary", "wb"); writeLines("a", binary); close(binary)
      packed <- gzfile("packed", "w"); writeLines("a", packed); close(packed)
      c(readLines("text"), readBin(gzfile("packed", "rb"), "raw", 9))`;
    expect(valuesOf(code, { cwd })).toEqual(['a', '61', '0a']);
    expect(['text', 'binary'].map((name) => fs.readFileSync(path.join(cwd, name), 'utf8'))).toEqual([
      'a\r\n',
      'a\n',
    ]);
  });

  test('a file URL has a slash before its drive', () => {
    expect(valuesOf('writeLines("a", "f"); readLines(paste0("file:///", getwd(), "/f"))')).toEqual(['a']);
  });

  test('file.remove() leaves even an empty folder', () => {
    expect(valuesOf('dir.create("d"); c(suppressWarnings(file.remove("d")), dir.exists("d"))')).toEqual([
      'FALSE',
      'TRUE',
    ]);
  });

  test('file.info() has no owners, and what may be run goes by its extension', () => {
    const code = 'c(names(file.info("a.txt"))[-(1:6)], file.access(c("a.txt", "b.BAT", "."), 1))';
    expect(valuesOf(code, { cwd: scratchFolder('a.txt', 'b.BAT') })).toEqual(['exe', '-1', '0', '0']);
  });

  test('Sys.which() finds programs by their extensions, in the working folder and on the Path', () => {
    const cwd = scratchFolder('one/git', 'two/git.exe', 'two/npm.cmd', 'two/notes.txt', 'own.bat');
    const env = { Path: `${cwd}\\one;;"${cwd}\\two"` };
    expect(valuesOf('Sys.which(c("git", "git.exe", "npm", "own", "notes.txt"))', { cwd, env })).toEqual([
      '@\\two\\git.exe',
      '@\\two\\git.exe',
      '@\\two\\npm.cmd',
      '@\\own.bat',
      '',
    ]);
  });
});

describe('the session', () => {
  test.for([
    [{ R_USER: 'C:/user', HOME: 'C:/home' }, 'C:/user'],
    [{ R_USER: undefined, Home: 'C:/home' }, 'C:/home'],
  ])('with %o, ~ is %s to the end', ([env, home]) => {
    const code = raw`noted <- Sys.getenv("R_USER"); Sys.setenv(R_USER = "D:/", HOME = "D:/"); c(noted, path.expand("~\\a"))`;
    expect(valuesOf(code, { env })).toEqual([home, `${home}\\a`]);
  });

  test('the name of a variable has no case, and an empty one is not set', () => {
    const code = `before <- Sys.getenv("COLOUR"); Sys.setenv(colour = "blue", Shape = ""); Sys.unsetenv("SIZE")
      c(before, Sys.getenv(c("Colour", "shape", "size"), "unset"), grep("^colour$", names(Sys.getenv()), TRUE, value = TRUE))`;
    const env = { Colour: 'red', SHAPE: 'round', size: 'large' };
    expect(valuesOf(code, { env })).toEqual(['red', 'blue', 'unset', 'unset', 'Colour']);
  });

  test('nor has it in .Renviron, or where R itself reads it', () => {
    const cwd = scratchFolder();
    fs.writeFileSync(path.join(cwd, '.Renviron'), 'tz=Asia/${CITY}\r\n');
    expect(valuesOf('format(.POSIXct(0))', { cwd, env: { City: 'Tokyo' } })).toEqual(['1970-01-01 09:00:00']);
  });

  test('--vanilla skips the profile', () => {
    const cwd = scratchFolder();
    fs.writeFileSync(path.join(cwd, '.Rprofile'), 'writeLines("profile")\r\n');
    expect([run('', { cwd }), run('', { cwd, commandArgs: ['R', '--vanilla'] })]).toEqual([['profile'], []]);
  });

  test.for([
    ['.Platform[c("OS.type", "GUI", "pkgType", "path.sep", "r_arch")]', 'windows RTerm win.binary ; x64'],
    ['R.version[c("os", "crt")]', 'mingw32 ucrt'],
    ['Sys.info()[c("sysname", "release")]', 'Windows 10 x64'],
    ['c(.Machine$sizeof.long, l10n_info()$codepage)', '4 65001'],
    ['shQuote("a b")', '"a b"'],
  ])('%s is that of Windows', ([code, expected]) => {
    expect(valuesOf(code).join(' ')).toBe(expected);
  });

  test.for(['shell', 'utils::shortPathName', 'windows'])('%s() is left to GNU R', (name) => {
    expect(valuesOf(`tryCatch(${name}("a"), error = conditionMessage)`)[0]).toMatch(
      /is not supported by rscope without GNU R/,
    );
  });
});
