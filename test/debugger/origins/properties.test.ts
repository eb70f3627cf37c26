// On random programs the trail is the one that was laid, among others with the very same values.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterRunning, linesOf, stepsOf } from './asking';

const RUNS = { seed: 20270102, numRuns: Number(process.env.RSCOPE_PROPERTY_RUNS ?? 4), endOnFailure: true };

const FUNCTIONS = `
same <- function(x, ...) x
second <- function(...) ..2
first <- function(all) for (x in all) repeat return(x)
tail_call <- function(x, y) Tailcall(same, y)
keep <- function(x) { force(x); function() x }
hot <- function(x, other) { all <- rep(list(other), 3); for (i in 1:3e4) all[[1 + (i == 2e4)]] <- if (i == 2e4) x else other; all[[2]] }
`;

/** Each gives the scalar `A`, and has `B` in it to mislead. */
const CARRIERS = [
  'same(A, B)',
  'second(B, A)',
  'keep(A)()',
  'list(a = B, b = A)$b',
  'c(B, A, B)[2]',
  'rev(c(A, B))[[2]]',
  'unlist(list(B, list(A, B)))[2]',
  'rbind(c(B, B), c(A, B))[2, 1]',
  't(matrix(c(B, A, B, B), 2))[1, 2]',
  'replace(rep(B, 3), 2, A)[2]',
  'ifelse(c(FALSE, TRUE), A, B)[2]',
  'data.frame(k = 2:1, v = c(A, B))[2:1, ]$v[2]',
  'merge(data.frame(k = 1), data.frame(k = 2:1, v = c(B, A)))$v',
  'split(c(B, A), c("p", "q"))$q',
  'with(list(p = B, q = A), q)',
  'local({ p <- A; q <- B; p })',
  'list2env(list(p = A, q = B))$p',
  'attr(structure(B, tag = A), "tag")',
  'sapply(c(B, A), same)[2]',
  'Map(second, list(B), list(A))[[1]]',
  'do.call(second, list(B, A))',
  'tryCatch(stop("no"), error = function(e) A, finally = B)',
  'switch("q", p = B, q = A)',
  '(A |> c(B) |> head(1))',
  'hot(A, B)',
  'first(list(A, B))',
  'unique(c(A, B))',
  'sort(c(B, A), na.last = TRUE)[2]',
  'Reduce(second, list(B, B, A))',
  'tail_call(B, A)',
];

const STARTS = 3;
const link = fc.record({ carrier: fc.constantFrom(...CARRIERS), from: fc.nat(), decoy: fc.nat() });

test('the trail is the one that was laid', { timeout: 600_000 }, async () => {
  const start = fc.constantFrom('2 + 2', 'paste("a")', '1 > 0', 'NA', '0 / 0');
  const property = fc.asyncProperty(
    start,
    fc.array(link, { minLength: 14, maxLength: 14 }),
    async (value, links) => {
      const lines = Array.from({ length: STARTS }, (_, i) => `v${i} <- ${value} # v${i}`);
      const trails = lines.map((_, i) => `v${i}`);
      for (const { carrier, from, decoy } of links) {
        const [name, source] = [`v${lines.length}`, lines.length - 1 - (from % STARTS)];
        lines.push(
          `${name} <- ${carrier.replaceAll(/\bA\b/g, `v${source}`).replaceAll(/\bB\b/g, `v${decoy % lines.length}`)} # ${name}`,
        );
        trails.push(`${name} ${trails[source]}`);
      }
      const user = await afterRunning(FUNCTIONS + lines.join('\n'));
      for (const i of [1, 2, 3].map((back) => lines.length - back))
        expect(linesOf(await stepsOf(user, `v${i}`)), lines.join('\n')).toBe(trails[i]);
    },
  );
  await fc.assert(property, RUNS);
});
