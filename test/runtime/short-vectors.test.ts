// Compiled code selects from short vectors by itself, and uses the storage of their temporaries again. It must agree
// with the tree walker, and never change a value that is still in use.
import fc from 'fast-check';
import { test } from 'vitest';
import { code, expectTiersToAgree, oneOf, weighted } from './tier-agreement';

const PRELUDE = `
  report <- function(f) {
    note <- function(w) { cat(conditionMessage(w), "\\n"); invokeRestart("muffleWarning") }
    for (v in list(c(3L, 1L, 2L, 4L), c(2, 4, 1.5, 3), c(TRUE, FALSE, NA, TRUE)))
      dput(withCallingHandlers(tryCatch(f(v, matrix(c(v, rev(v), v), 3)), error = conditionMessage), warning = note))
  }`;

const index = weighted([6, oneOf('i j 1 2L 3')], [1, oneOf('0 5 -1 -i 2.5 NA TRUE length(v)')]);
const positions = weighted(
  [2, index],
  [3, code`c(${index}, ${index})`],
  [3, code`(${index}):${index}`],
  [1, oneOf('v v>2 !is.na(v) c(TRUE,FALSE,TRUE) seq_len(i)+0.5 NULL')],
  [1, fc.constant('')],
);
const place = fc.oneof(code`${oneOf('v w l$v')}[${positions}]`, code`m[${positions}, ${positions}]`);
const scalar = fc.oneof(
  code`${oneOf('abs sqrt as.integer floor length Re Im Mod')}(${oneOf('i -j v w[1] z NA TRUE 3e9')})`,
  code`${oneOf('max min bitwAnd')}(${oneOf('i v TRUE 2.5')}, ${oneOf('j NA 7')})`,
  code`(z ${oneOf('+ - * / ^ %%')} ${oneOf('z i 2 NA TRUE 1i')})`,
);
const term = weighted([5, place], [2, oneOf('v w i 2 z u u')], [2, scalar]);
const value = weighted(
  [4, term],
  [2, code`${term} ${oneOf('+ * - / ^ > &')} ${term}`],
  [1, code`c(${term}, ${term})`],
);
const statement = weighted(
  [4, code`${place} <- ${value}`],
  [1, code`w <- ${place} <- ${value}`],
  [3, code`kept[[length(kept) + 1]] <- ${value}`],
);
const program = code`report(function(v, m) {
  w <- v; l <- list(v = v); z <- 1+2i; u <- v * z; j <- 2L; kept <- list()
  for (i in 1:3) { ${statement}; ${statement} }
  list(u, v, w, l, m, kept)
})`;

test('random selections, replacements and arithmetic', () => {
  expectTiersToAgree(PRELUDE, fc.sample(program, { seed: 1, numRuns: 300 }), 0);
});
