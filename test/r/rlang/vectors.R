library(rlang)
fails <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

values <- list(NULL, TRUE, NA, 1L, 1, 1.5, Inf, "a", NA_character_, c(a = 1, 2), list(), factor("a"), sum)
tests <- c("is_atomic", "is_vector", "is_list", "is_integerish", "is_string", "is_bool", "is_empty",
           "is_bare_numeric", "is_scalar_double", "is_named", "is_named2", "is_true", "is_scalar_atomic")
for (test in tests) cat(format(test, width = 18), as.integer(sapply(values, test)), "\n")
c(is_double(c(1, Inf), finite = TRUE), is_character("a", n = 2), is_string("a", c("a", "b")))

set_names(1:2, c("a", "b"))
set_names(c("a", "b"))
set_names(c(a = 1), toupper)
set_names(c(a = 1), ~ paste0(.x, "!"))
set_names(1:2, "a", "b")
set_names(c(a = 1), NULL)
fails(set_names(1:3, c("a", "b")))
names2(c(a = 1, 2))
has_name(mtcars, c("cyl", "z"))
NULL %||% 1
c(1, NA) %|% 0
factor("a") %@% levels
int(1, 2L, !!!list(3))
dbl(a = 1, c(u = 2, v = 3))
chr("a", NULL, c("b", "c"))
chr(NA, "a")
fails(int("a"))
str(flatten(list(1, list(2, list(3)))))
squash_dbl(list(1, list(2, list(3))))
rep_named(c("a", "b"), list(1))
seq2(3, 2)
done(1)
unbox(new_box(1:2))
zap()
