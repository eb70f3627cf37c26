library(rlang)
fails <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))
df <- data.frame(x = 1:3, y = c(2, 4, 6))
x <- 100
z <- 10

eval_tidy(quo(x + z), df)
eval_tidy(quote(x + z), list(z = 1))
eval_tidy(quo(.data$x + .env$x + .data[["y"]] + .env[["z"]]), df)
eval_tidy(quo(a * b), c(a = 2, b = 3))
fails(eval_tidy(quo(.data$z), df))
fails(eval_tidy(quo(.data$x)))
fails(eval_tidy(quo(.env$y), df))
fails(eval_tidy(quote(.data[[1]]), df))
fails(eval_tidy(1, mean))
fails(eval_tidy(1, list(1)))

# Each quosure keeps its own environment, and all see the data.
scaled <- function(arg) { z <- 2; quo({{ arg }} * z) }
eval_tidy(scaled(x + z), df)
eval_tidy(quo(.env$z + !!scaled(.env$z)), df)
eval_tidy(quo(sapply(1:2, function(i) i + !!scaled(x[1]))), df)
eval_tidy(quo(eval(quo(x + z))), df)
eval_tidy(quo(eval_tidy(quo(x + y), list(y = 0))), df)
eval_tidy(quo({ made <- 1; !!quo(made + 1) }))
exists("made")
class(eval_tidy(quo(y ~ x), df))
eval(quote(x), environment(eval_tidy(quo(y ~ x), df)))
eval_tidy(quote(invisible(1)))
eval(quo(x))

mask <- as_data_mask(df)
eval_tidy(quo(kept <- x * 2), mask)
eval_tidy(quo(kept + z), mask)
top <- env(`+` = function(a, b) paste(a, b))
bottom <- env(top, a = "left")
custom <- new_data_mask(bottom, top)
custom$.data <- as_data_pronoun(bottom)
eval_tidy(quo(a + z), custom)
eval_tidy(local({ z <- "local"; quo(.data$a + z) }), custom)
fails(eval_tidy(quo(.data$z), custom))
fails(new_data_mask(env(), env()))

subset2 <- function(data, rows) data[eval_tidy(enquo(rows), data), , drop = FALSE]
threshold <- function(data, var, value) subset2(data, {{ var }} >= .env$value)
threshold(df, y, 4)
transform2 <- function(.data, ...) {
  dots <- enquos(..., .named = TRUE)
  for (i in seq_along(dots)) .data[[names(dots)[i]]] <- eval_tidy(dots[[i]], .data)
  .data
}
transform2(df, w = x * 2, w + y, !!"v" := -w)

# Code runs just below the columns.
tally <- "outside"
eval_tidy(quote({ tally[2] <<- 5; c(tally, .data$tally) }), list(tally = 4))
eval_tidy(quote({ tally <- 6; list(tally, .data$tally, .env$tally) }), list(tally = 4))
eval_tidy(quote(list(substitute(tally), exists("tally", inherits = FALSE))), list(tally = 4))
tally
inherits(try(eval_tidy(1, list(a = 1, a = 2)), silent = TRUE), "try-error")

# Arguments that are settings, and not contents.
names(dots_values(a = 1, a = 2, .homonyms = "last"))
names(warning_cnd("odd", use_cli_format = FALSE))
call_modify(quote(f(1)), y = 2, .env = globalenv())
