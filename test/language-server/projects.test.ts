import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { place, useEditor } from './editor';

const open = useEditor();
const HELPER = "#' Adds *one*\nhelper <- function(value, by = 1) value + by\n";

describe('source()', () => {
  test.each([
    'source("../lib/utils.R")',
    'source("lib/utils.R")',
    'source(file = file.path("lib", "utils.R"))',
    'source(here::here("lib", "utils.R"))',
    'source(file.path(dirname(sys.frame(1)$ofile), "..", "lib", "utils.R"))',
    'folder <- "lib"; source(paste0(folder, "/utils.R"))',
    'for (file in list.files("lib", full.names = TRUE)) source(file)',
    'lapply(c("lib/utils.R"), source)',
    'source("lib/all.R")',
  ])('is followed in %s', async (line) => {
    const project = open.project({
      'run/main.R': `${line}\n‸helper(1)`,
      'lib/utils.R': HELPER,
      'lib/all.R': 'source("utils.R"); source("all.R")',
      'other.R': HELPER,
    });
    expect(await project.definitions()).toEqual(['lib/utils.R 2:1']);
  });

  test("lets a file see its sourcers' names, but not one sourcer the other's", async () => {
    const sourcer = (name) => `limit <- 1; ${name} <- 2\nsource("utils.R")`;
    const project = open.project({
      'a.R': sourcer('a'),
      'b.R': sourcer('b'),
      'utils.R': 'f <- function() ‸limit',
    });
    expect(await project.definitions()).toEqual(['a.R 1:1', 'b.R 1:1']);
    const offered = await project.open('a.R', `${sourcer('a')}\n‸`).labels();
    expect(['a', 'f', 'b'].map((name) => offered.includes(name))).toEqual([true, true, false]);
  });

  test('serves every feature', async () => {
    const project = open.project({ 'main.R': 'source("utils.R")\n‸helper(val = 1)', 'utils.R': HELPER });
    expect(await project.references()).toEqual(['main.R 2:1', 'utils.R 2:1']);
    expect(await project.hover()).toBe(
      '```r\nhelper <- function(value, by = 1)\n```\n\nAdds \\*one\\*\n\n`helper` is bound in `utils.R`, line 2.',
    );
    const { signatures } = await project.ask('signatureHelp', { position: { line: 1, character: 7 } });
    expect(signatures[0].label).toBe('helper(value, by = 1)');
    expect(await project.symbols('hlp')).toEqual(['utils.R 2:1']);
    expect((await project.diagnostics).map(({ code }) => code)).toEqual(['partial-argument']);
  });

  test('works for a file outside any workspace folder', async () => {
    const files = {
      'main.R': 'source("lib/more.txt"); source("own.R")',
      'own.R': '‸helper(1)',
      'lib/more.txt': HELPER,
    };
    expect(await open.project(files, { isFolder: false }).definitions()).toEqual(['lib/more.txt 2:1']);
  });

  test.each([
    ['UTF-16', Buffer.from('\ufeff"é"; größe <- 1\r\n', 'utf16le')],
    ['Latin-1', Buffer.from('"é"; größe <- 1\r', 'latin1')],
    ['UTF-8 with a mark', Buffer.from('\ufeff"é"; größe <- 1')],
  ])('reads a file saved as %s', async (_name, bytes) => {
    const project = open.project({ 'main.R': 'source("a.R")\n‸größe', 'a.R': bytes });
    expect(await project.definitions()).toEqual(['a.R 1:6']);
  });
});

test('files are followed as they are made, changed, edited and deleted', async () => {
  const project = open.project({ 'main.R': 'source("a.R")\n‸f(val = 1)' });
  expect([await project.definitions(), await project.diagnostics]).toEqual([[], []]);
  project.save('a.R', 'f <- function(val) 1');
  expect(await project.definitions()).toEqual(['a.R 1:1']);
  const warned = project.nextDiagnostics();
  const buffer = project.open('a.R', '\n\nf <- function(value) 1');
  project.save('a.R', '\nf <- function(val) 1');
  expect(await project.definitions()).toEqual(['a.R 3:1']);
  expect(await warned).toHaveLength(1);
  buffer.close();
  expect(await project.definitions()).toEqual(['a.R 2:1']);
  fs.rmSync(path.join(project.root, 'a.R'));
  expect(await project.definitions()).toEqual([]);
});

describe('a package', () => {
  const inPackage = (files) =>
    open.project({
      DESCRIPTION: 'Package: tiny\r\nDepends: R (>= 4.1),\r\n  glue\r\n',
      NAMESPACE: 'export(helper)\nimportFrom(purrr, map)',
      'R/helper.R': HELPER,
      'tests/testthat/helper-data.R': 'fixture <- function() helper(1)',
      'tests/testthat/test-other.R': 'private <- 1',
      ...files,
    });

  test('shares its names with its files, its tests and its users', async () => {
    const project = inPackage({
      'R/main.R': 'main <- function() ‸helper(1)',
      'demo/use.R': 'library(tiny); helper(2)',
      'demo/colons.R': 'tiny::helper(2)',
      'demo/stranger.R': 'helper(2)',
    });
    expect(await project.references()).toEqual([
      'R/main.R 1:20',
      'NAMESPACE 1:8',
      'R/helper.R 2:1',
      'demo/colons.R 1:7',
      'demo/use.R 1:16',
      'tests/testthat/helper-data.R 1:23',
    ]);
  });

  test.each([
    ['R/main.R', ['helper', 'map', 'glue'], ['fixture', 'map2', 'expect_equal']],
    ['tests/testthat/test-main.R', ['helper', 'fixture', 'expect_equal'], ['private']],
  ])('offers in %s %j but not %j', async (file, wanted, unwanted) => {
    const offered = await inPackage({ [file]: '‸' }).labels();
    expect([...wanted, ...unwanted].filter((name) => offered.includes(name))).toEqual(wanted);
  });
});

test('a Shiny app sees its global.R and its R folder', async () => {
  const project = open.project({ 'app.R': '‸helper(limit)', 'R/helper.R': HELPER, 'global.R': 'limit <- 1' });
  expect(await project.definitions()).toEqual(['R/helper.R 2:1']);
  expect(await project.labels()).toContain('limit');
});

test('a bundled package that a sourced file attaches is known', async () => {
  const project = open.project({ 'main.R': 'source("a.R")\n‸mutate(d)', 'a.R': 'library(tidyverse)' });
  expect(await project.hover()).toContain('bound in the package `dplyr`');
});

describe('a document', () => {
  const text = (code) =>
    `---\nparams:\n  year: 2020\n---\n\n\`\`\`{r}\ntotal <- 1\n\`\`\`\n\nThe total is \`r total\`.\n\n\`\`\`{python}\ntotal = = 2\n\`\`\`\n\n${code}\n`;
  const chunk = (code, options = '') => `\`\`\`{r${options}}\n${code}\n\`\`\``;
  const report = (code) => open(text(code), `untitled:${encodeURIComponent(code)}`, 'rmd');

  test('is one program across its chunks, inline code and options', async () => {
    const code = (name, cursor = '') => chunk(`${cursor}${name} + 1`, ` total, eval = ${name} > 0`);
    const file = report(code('total', '‸'));
    expect((await file.ask('definition')).map(place)).toEqual(['7:1']);
    expect(file.apply(await file.ask('rename', { newName: 'n' }))).toBe(
      text(code('n')).replace('total <-', 'n <-').replace('r total`', 'r n`'),
    );
  });

  test('knows its params', async () => {
    expect(await report(chunk('params$‸')).labels()).toEqual(['year']);
    expect(await report(chunk('‸params')).hover()).toContain("the header's parameters: `year`");
    expect((await report('`r params$‸year`').ask('definition')).map(place)).toEqual(['3:3']);
  });

  test('offers nothing in prose', async () => {
    expect(await report('The tot‸').labels()).toEqual([]);
  });

  test('keeps a mistake to its chunk', async () => {
    const chunks = [chunk('f <- function() {'), chunk('a b', ', eval = FALSE'), chunk('1'), '```{r}\n2'];
    const errors = await report(chunks.join('\n')).diagnostics;
    expect(errors.map((error) => `${place(error)} ${error.message}`).sort()).toEqual([
      "17:17 unexpected end of input: this '{' is never closed",
      '25:1 this chunk is never closed',
    ]);
  });

  test('is known by its extension, and follows source() and its children', async () => {
    const files = {
      'utils.R': HELPER,
      'main.qmd': `${chunk('source("utils.R")')}\n{{< include _part.qmd >}}`,
    };
    const project = open.project({ ...files, '_part.qmd': '`{r} ‸helper(1)`' });
    expect(await project.definitions()).toEqual(['utils.R 2:1']);
  });
});
