// Small programs in which a few names are used in many ways, and collide often.
import fc from 'fast-check';

/** Some are base R's, and one starts another. */
export const NAMES = ['a', 'b', 'x', 'pow', 'power', 'k', 'c', 'sum', 'rev', 'pi', 'f', 'g', 'n', 'value'];

/** Each capital letter stands for a name. */
const PIECES = [
  'A <- 2; B <- A + 1; print(B)',
  'A <- 1; F <- function(B) A + B; print(F(2))',
  'A <- 1; F <- function(B) { if (B > 1) A <- 5; A }; print(F(1) + F(2))',
  'A <- 0; F <- function() A <<- A + 1; F(); print(A)',
  'A <- 1:2; F <- function() { B <- 7; A[1] <<- B }; F(); print(A)',
  'F <- function(A) function() { A <<- A + 1; A }; G <- F(1); G(); print(G())',
  'A <- 1; F <- function() { G <- function() A; B <- G(); A <- 2; B + G() }; print(F())',
  'A <- 1; F <- function() { on.exit(print(A)); A <- 2 }; F()',
  'F <- function(A = B * 2) { B <- 3; A }; print(F())',
  'A <- 1; local({ B <- A; A <- 2; print(A + B) }); print(A)',
  'for (A in 1:2) { if (A > 1) print(B); B <- A }',
  'F <- function(A, B) A(B); print(F(sqrt, 4))',
  'F <- function(A) c(A, sum(A), rev(A)); print(F(1:2))',
  'F <- function(A, B = 1) A^B; G <- function(...) F(...); print(G(2, B = 3))',
  'F <- function(A, B = 1, ...) A * B; print(F(2, pow = 3)); print(sapply(1:2, F, B = 2))',
  'F <- function(A, B = 1) A - B; print(do.call("F", list(B = 2, 5)))',
  'F <- function(A, B = 1) A - B; G <- list(B = 2, A = 5); print(do.call(F, G))',
  'G <- list(F = function(A = 1, B = 2) A - B); print(G$F(B = 5))',
  'F <- function(...) list(...)$A; print(F(A = 1))',
  'A <- 1; G <- data.frame(B = 2:3); print(with(G, A + B)); print(subset(G, B > A))',
  'A <- 1; G <- data.frame(n = 2); G$B <- 5; print(transform(G, k = A + B))',
  'A <- 1; F <- function(G) with(G, A); print(F(list(B = 2))); print(F(list(k = 3)))',
  'A <- 1; G <- data.frame(B = 2:3); G <- transform(G, n = B * 2); print(with(G[1, ], A + n))',
  'A <- 1:2; G <- data.frame(B = c(1, 1), n = 3:4); print(aggregate(n ~ B, G, max))',
  'F <- function(A, B = 1) A^B; G <- function(A, ...) A(...); print(G(F, 2, B = 3))',
  'F <- function(A) function(B = 1) A + B; print(F(1)(B = 2))',
  'A <- 1; F <- function() { A <- 2; rm(A); A }; print(F())',
  'F <- function(A) stop("no"); B <- 1; cat(try(F(B), silent = TRUE))',
  'A <- 1; print(within(data.frame(n = 1), B <- A))',
  'A <- 1:2; B <- 3:4; print(data.frame(A, B + 1)); print(cbind(A, B))',
  'F <- function(A) deparse(substitute(A)); B <- 1; print(F(B))',
  'F <- function(A, B) match.call(); print(F(1, B = 2))',
  'F <- function(A) A; print(deparse(F))',
  'A <- 1; G <- quote(A + 1); F <- function(B) eval(G); print(F(5))',
  'A <- 1; print(all.vars(B ~ A))',
  'A <- 1; F <- function(B) glue::glue("A {A} {B + 1}"); print(F(2))',
  'assign("A", 3); print(get("A")); print(exists("B", inherits = FALSE))',
  'A <- 1; for (B in "A") print(get(B))',
  'A <- 1; print(eval(parse(text = "A + 1")))',
  'F <- function(A) { B <- 1; ls() }; print(F(1))',
  'F <- function(A) function() A; print(environment(F(4))$A)',
  'G <- function() parent.frame()$A; F <- function(A) G(); print(F(6))',
  'F <- function(A) A + 1; print(sapply(1, "F")); G <- function(B) match.fun(B)(1); print(G("F"))',
  '`F<-` <- function(A, value) { A[2] <- value; A }; B <- 1:2; F(B) <- 9; print(B)',
  'F <- function(A) A[2]; `F<-` <- function(A, value) replace(A, 2, value); B <- 1:2; F(B)[1] <- 9; print(B)',
  'F <- function(A, ...) UseMethod("F"); F.default <- function(A, B = 1, ...) A + B; print(F(1, B = 2))',
  'print.A <- function(x, ...) cat("mine\\n"); print(structure(1, class = "A"))',
  'F <- function(A) stopifnot(A > 1); print(tryCatch(F(0), error = function(B) conditionMessage(B)))',
  'A <- 1; B <- A |> sum(2); print(B * pi)',
];

const piece = fc
  .tuple(fc.constantFrom(...PIECES), fc.shuffledSubarray(NAMES, { minLength: 4, maxLength: 4 }))
  .map(([text, names]) => text.replace(/\b[ABFG]\b/g, (letter) => names['ABFG'.indexOf(letter)]));

export const programs = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('\n'));
