library(purrr)
attempts <- 0
flaky <- function(x) {
  attempts <<- attempts + 1
  if (attempts < 3) stop("not yet")
  x * 2
}
insistently(flaky, rate_delay(0))(21)
attempts
tryCatch(insistently(~ stop("never"), rate_delay(0, max_times = 2))(), error = conditionMessage)

set.seed(1)
attempts <- 0
insistently(flaky, rate_backoff(pause_base = 0.001, pause_min = 0))(1)
runif(1)

rate <- rate_delay(0, max_times = 2)
limited <- slowly(toupper, rate)
map_chr(c("a", "b"), limited)
tryCatch(limited("c"), error = function(e) class(e)[1])
tryCatch(limited("d"), error = function(e) class(e)[1])
rate_reset(rate)
limited("e")
