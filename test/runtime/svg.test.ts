// What plots look like, read from the files that svg() writes.
import { expect, test } from 'vitest';
import { runInEmptyFolder } from './empty-folder';

function run(code) {
  const { output, files } = runInEmptyFolder(code);
  return {
    output,
    files: Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, String(bytes)])),
  };
}

function picture(code) {
  const { output, files } = run(`svg("plot.svg")\n${code}`);
  expect(output).toBe('');
  return files['plot.svg'];
}

/** Draws on a page whose user coordinates are SVG's own. */
function onBarePage(code) {
  return picture(`par(mar = rep(0, 4)); plot.new(); par(usr = c(0, 504, 504, 0)); ${code}`);
}

const texts = (svg) =>
  [...svg.matchAll(/<text.*?>(.*)<\/text>/g)].map(([, text]) => text.replace(/<.*?>/g, ''));
const paths = (svg) => svg.match(/<path .*?\/>/g);
const outlines = (svg) => [...svg.matchAll(/<path d="(.*?)"/g)].map(([, data]) => data);

test('a scatter plot has its ticks, and the code of its arguments as labels', () => {
  const svg = picture('height <- c(10, 30)\nplot(1:2, height / 10, main = "Growth", lab = c(1, 2, 7))');
  expect(texts(svg)).toEqual(['1', '2', '1', '2', '3', 'Growth', '1:2', 'height/10']);
});

test('the plot region is where R has it', () => {
  expect(outlines(picture('plot.new(); box()'))).toEqual([
    'M59.04 430.56L473.76 430.56L473.76 59.04L59.04 59.04L59.04 430.56',
  ]);
});

test.for([
  ['lines(c(10, 20, NA, 40, 50), 1:5)', ['M10 1L20 2M40 4L50 5']],
  ['lines(c(10, 20), c(1, 2), type = "s")', ['M10 1L20 1L20 2']],
  ['lines(10, 7, type = "h")', ['M10 0L10 7']],
  ['segments(1:2, 5, 9, 9)', ['M1 5L9 9', 'M2 5L9 9']],
  ['rect(1, 2, 3, 4)', ['M1 2L3 2L3 4L1 4Z']],
  ['polygon(c(1, 2, 3, NA, 5, 6, 7), c(1, 2, 1, NA, 1, 2, 1))', ['M1 1L2 2L3 1Z', 'M5 1L6 2L7 1Z']],
  ['abline(4, 0.5)', ['M0 4L504 256']],
  ['arrows(0, 50, 100, 50, length = 10 / 72, angle = 90)', ['M0 50L100 50', 'M100 60L100 50L100 40']],
  ['points(c(10, NA), c(10, 10), pch = 15, cex = 10 / 2.7)', ['M20 0L0 0L0 20L20 20Z']],
  ['contour(c(0, 10), c(0, 20), rbind(0:1, 0:1), levels = 0.25, add = TRUE)', ['M10 5L0 5']],
])('%s', ([code, expected]) => {
  expect(outlines(onBarePage(code))).toEqual(expected);
});

test('colours, widths and line types are recycled', () => {
  const [first, second] = paths(
    onBarePage('segments(1:2, 0, 1:2, 9, col = c(2, "#00000080"), lty = 1:2, lwd = 2)'),
  );
  expect(first).toContain('stroke="#df536b" stroke-width="1.5"/>');
  expect(second).toContain('stroke-opacity="0.502" stroke-width="1.5" stroke-dasharray="6 6"');
});

test('drawing is cut to the plot region unless xpd says otherwise', () => {
  const clip = (xpd) => /<clipPath.*?<rect (.*?)\/>/.exec(picture(`plot.new(); lines(0:1, xpd = ${xpd})`))[1];
  expect(clip('FALSE')).toBe('x="59.04" y="59.04" width="414.72" height="371.52"');
  expect(clip('NA')).toBe('x="0" y="0" width="504" height="504"');
});

test.for([
  ['hist(c(1, 2, 2, 3), axes = FALSE)', ['Histogram of c(1, 2, 2, 3)', 'c(1, 2, 2, 3)', 'Frequency']],
  ['curve(x^2, axes = FALSE)', ['x', 'x^2']],
  ['plot(dist ~ speed, cars, axes = FALSE)', ['speed', 'dist']],
  ['plot(Nile, axes = FALSE)', ['Time', 'Nile']],
  ['boxplot(len ~ supp, ToothGrowth, yaxt = "n")', ['OJ', 'VC', 'supp', 'len']],
  ['barplot(rbind(a = c(u = 1), b = 2), legend.text = TRUE, axes = FALSE)', ['u', 'b', 'a']],
  ['pie(c(one = 1, two = 2))', ['one', 'two']],
  ['pairs(cars, xaxt = "n", yaxt = "n")', ['speed', 'dist']],
  ['plot(as.Date("2020-01-01") + c(0, 99), 1:2, yaxt = "n", ann = FALSE)', ['Jan', 'Feb', 'Mar', 'Apr']],
  ['plot.new(); title(expression(alpha[i]^2 %+-% frac(1, n + 1)))', ['αi2 ± 1/(n + 1)']],
  ['plot.new(); n <- 3; mtext(bquote(mu == .(n) ~ "cm"))', ['μ = 3 cm']],
])('%s is labelled', ([code, expected]) => {
  expect(texts(picture(code))).toEqual(expected);
});

test("a user's text stays text", () => {
  const svg = onBarePage(`text(1, 1, "<b>R & D</b>\\001", family = 'My "best" <font>')`);
  expect(texts(svg)).toEqual(['&lt;b&gt;R &amp; D&lt;/b&gt; ']);
  expect(svg).toContain(`font-family="'My &quot;best&quot; &lt;font&gt;', Helvetica`);
});

test('each page has a file, in the folder where the device was opened', () => {
  const { files } = run('svg(); plot(1, main = "A"); dir.create("sub"); setwd("sub"); plot(2, main = "B")');
  expect(Object.keys(files).sort()).toEqual(['Rplot001.svg', 'Rplot002.svg']);
  expect(texts(files['Rplot002.svg'])).toContain('B');
});

test('dev.copy() saves what the default device shows', () => {
  const { files } = run('plot(1, main = "Kept"); dev.copy(svg, "copy.svg"); dev.off()');
  expect(texts(files['copy.svg'])).toContain('Kept');
});

test('a file that cannot be written is an error that names it', () => {
  expect(run('svg("missing/plot.svg")').output).toContain("cannot open file 'missing/plot.svg'");
  const { output } = run('dir.create("a"); svg("a/b.svg"); plot(1); unlink("a", TRUE); dev.off()');
  expect(output).toMatch(/cannot write the plot to '.*a\/b.svg'/);
});

test('the default device and pdf(NULL) write nothing and say nothing', () => {
  expect(run('plot(1); pdf(NULL); plot(2)')).toEqual({ output: '', files: {} });
});

test('a format that is lacking warns once, and the script goes on', () => {
  const { output, files } = run('for (i in 1:2) { postscript("a.ps"); plot(i); dev.off() }\ncat("done")');
  expect(output.match(/postscript\(\) is not supported by rscope/g)).toHaveLength(1);
  expect([output.endsWith('done'), files]).toEqual([true, {}]);
});
