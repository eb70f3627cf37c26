// Finding the header, the chunks and their options in a document's text.
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../src/documents/code';
import { Document } from '../../src/documents/document';
import { dialectOf, outline } from '../../src/documents/outline';
import { deparse } from '../../src/runtime/syntax/deparse';

/** `~` stands for a backtick. */
const md = (...lines) => `${lines.join('\n')}\n`.replaceAll('~', '`');

const codeLines = (text, dialect = 'rmd') =>
  codeOf(outline(text, dialect))
    .split(/\r?\n/)
    .flatMap((line, i) => (line.trim() === '' ? [] : `${i + 1}:${line.search(/\S/) + 1} ${line.trim()}`));

const written = (settings) =>
  Object.fromEntries(settings.map(({ name, value }) => [name, deparse(value).join('')]));

function optionsIn(...lines) {
  const document = new Document(md(...lines, '~~~'), 'rmd');
  return written([...document.optionsOf(document.chunks[0]).values()]);
}

function problemsIn(...lines) {
  const text = md(...lines);
  return new Document(text, 'rmd').problems.map(
    ({ start, message }) => `${text.slice(0, start).split('\n').length}: ${message}`,
  );
}

test('a document is known by its extension, in any case', () => {
  expect(['a.Rmd', 'a.rmd', 'a.QMD', 'a.R', null].map(dialectOf)).toEqual([
    'rmd',
    'rmd',
    'quarto',
    null,
    null,
  ]);
});

describe('the code keeps its lines and columns', () => {
  const text = md('~~~{r}', 'a', '~~~', 'Is ~r b~ or ~r c~?', '~~~{python}', 'd', '~~~');
  const expected = ['2:1 a', '4:7 b;       c;'];

  test.each([
    ['as it is', text],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with no last line end', text.trimEnd()],
  ])('%s', (_, saved) => {
    expect(codeLines(saved)).toEqual(expected);
    expect(codeOf(outline(saved, 'rmd'))).toHaveLength(saved.length);
    expect(outline(saved, 'rmd').problems).toEqual([]);
  });

  test('in a list and in a quotation', () => {
    const nested = md('  ~~~{r}', '  a', '  ~~~', '> ~~~{r}', '> b', '>', '> c', '> ~~~');
    expect(codeLines(nested)).toEqual(['2:3 a', '5:3 b', '7:3 c']);
  });

  test('a longer fence holds shorter ones', () => {
    expect(codeLines(md('~~~~{r}', '"', '~~~', '"', '~~~~'))).toEqual(['2:1 "', '3:1 ```', '4:1 "']);
  });

  test('a chunk that is only shown is no code', () => {
    const verbatim = md('~~~~{verbatim}', '~~~{r}', 'a', '~~~', '~~~~');
    expect(
      codeLines(verbatim + md('~~~{{r}}', 'b', '~~~', '~~~r', 'c', '~~~', '~~~{.r}', 'd', '~~~')),
    ).toEqual([]);
    expect(codeLines(md('~~~~', "~~~{r}~r ''~", 'a', '~~~', '~~~~'))).toEqual(["2:10 '';"]);
  });

  test('only Quarto has inline code in braces', () => {
    expect([codeLines(md('~{r} a~')), codeLines(md('~{r} a~'), 'quarto')]).toEqual([[], ['1:6 a;']]);
  });
});

describe('options', () => {
  test('between the braces', () => {
    expect(optionsIn('~~~{r first-look, eval = n > 1, fig.cap="a, b",}')).toEqual({
      label: '"first-look"',
      eval: 'n > 1',
      'fig.cap': '"a, b"',
    });
    expect(optionsIn("~~~{r, 'a b', echo=F}")).toEqual({ label: '"a b"', echo: 'F' });
  });

  test('in comments, which outrank those', () => {
    expect(
      optionsIn('~~~{r, error=FALSE}', '#| error: yes', '#| fig-width: 5', '#| eval: !expr n > 1'),
    ).toEqual({
      error: 'TRUE',
      'fig.width': '5L',
      eval: 'n > 1',
    });
    expect(optionsIn('~~~{r}', '#| a, echo = FALSE,', '#| dpi = 9')).toEqual({
      label: '"a"',
      echo: 'FALSE',
      dpi: '9',
    });
  });

  test('they tell which chunks must parse', () => {
    const chunks = ['', ', eval=FALSE', ', eval=n', ', error=TRUE'].flatMap((options) => [
      `~~~{r${options}}`,
      '~~~',
    ]);
    const defaults = ['~~~{r}', 'knitr::opts_chunk$set(eval = FALSE)', '~~~', '~~~{r}', '~~~'];
    const document = new Document(md(...chunks, ...defaults), 'rmd');
    expect(document.code.map((piece) => document.mustParse(piece))).toEqual([
      true,
      false,
      false,
      false,
      true,
      false,
    ]);
    expect(document.code.filter((piece) => document.isSwitchedOff(piece))).toEqual([document.chunks[1]]);
  });
});

test('parameters have the types that R gives them', () => {
  const fields = [
    'n: 2',
    'y: 1.5',
    'day: 2020-01-02',
    'both: [a, b]',
    'now: !r Sys.Date()',
    'long: {value: no}',
  ];
  const text = `\ufeff${md('---', 'params:', ...fields.map((field) => `  ${field}`), '---')}`;
  expect(written(new Document(text.replaceAll('\n', '\r\n'), 'rmd').header.params)).toEqual({
    n: '2L',
    y: '1.5',
    day: '"2020-01-02"',
    both: 'base::c("a", "b")',
    now: 'Sys.Date()',
    long: 'FALSE',
  });
});

test.each([
  [['a', '~~~{r}', 'b'], /^2: this chunk is never closed$/],
  [['~~~{r}', 'a', '~~~{r}', 'b', '~~~'], /^1: this chunk is never closed$/],
  [['~~~{r}', 'a', ' ~~~'], /^1: the fence on line 3 differs/],
  [['', '---', 'a: 1', '', 'Text'], /^2: this header is never closed/],
  [['~~~{r a}', '1', '~~~', '~~~{r a}', '~~~', '~~~{r a}', '2', '~~~'], /^6: .* has the label 'a' too/],
  [['---', 'a: 1', 'title: b: c', '---'], /^3: the header cannot be read/],
  [['---', 'params:', '  a: {label: b}', '---'], /^3: .*no value field .* 'a'/],
  [['---', 'params:', '  a: !r 1 +* 2', '---'], /^3: .*unexpected '\*' in R code/],
  [['---', 'a: &a [*a]', '---'], /^2: .*holds itself/],
  [['', '~~~{r a, echo=TRUE eval=TRUE}', '~~~'], /^2: the chunk's options cannot be read: unexpected symbol/],
  [['~~~{r}', '#| a: 1', '#| a: 2', '~~~'], /^3: the chunk's options cannot be read/],
])('a problem is named with its line: %j', (lines, expected) => {
  expect(problemsIn(...lines)).toEqual([expect.stringMatching(expected)]);
});
