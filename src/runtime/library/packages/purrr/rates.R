# Limits on how often, and how many times, a function is called.

.newRate <- function(kind, pauses, jitter, max_times) {
  if (!all(vapply(c(pauses, list(max_times)), function(x) is.numeric(x) && length(x) == 1L, NA))) {
    abort("The pauses and `max_times` must each be a single number.", call = parent.frame())
  }
  parts <- c(pauses, list(state = env(attempts = 0L), jitter = jitter, max_times = max_times))
  structure(parts, class = c(paste0("purrr_rate_", kind), "purrr_rate"))
}

rate_delay <- function(pause = 1, max_times = Inf) .newRate("delay", list(pause = pause), FALSE, max_times)

rate_backoff <- function(pause_base = 1, pause_cap = 60, pause_min = 1, max_times = 3, jitter = TRUE) {
  pauses <- list(pause_base = pause_base, pause_cap = pause_cap, pause_min = pause_min)
  .newRate("backoff", pauses, jitter, max_times)
}

is_rate <- function(x) inherits(x, "purrr_rate")

.checkRate <- function(rate) {
  if (!is_rate(rate)) abort("`rate` must be a rate object.", call = parent.frame())
}

print.purrr_rate <- function(x, ...) {
  pauses <- unlist(x[startsWith(names(x), "pause")])
  message("<rate: ", sub("purrr_rate_", "", class(x)[[1L]]), ">")
  message("  Attempts: ", x$state$attempts, "/", x$max_times)
  for (name in names(pauses)) message("  ", name, ": ", pauses[[name]])
  invisible(x)
}

rate_reset <- function(rate) {
  .checkRate(rate)
  rate$state$attempts <- 0L
  invisible(rate)
}

.pauseAfter <- function(rate, attempts) {
  if (inherits(rate, "purrr_rate_delay")) return(rate$pause)
  longest <- min(rate$pause_cap, rate$pause_base * 2^attempts)
  max(rate$pause_min, if (rate$jitter) stats::runif(1L, 0, longest) else longest)
}

rate_sleep <- function(rate, quiet = TRUE) {
  .checkRate(rate)
  attempts <- rate$state$attempts
  if (attempts > rate$max_times) {
    abort(class = "purrr_error_rate_expired", c(
      "This `rate` object has already be run more than `max_times` allows.",
      i = "Do you need to reset it with `rate_reset()`?"
    ))
  }
  rate$state$attempts <- attempts + 1L
  if (attempts == rate$max_times) {
    abort(sprintf("Request failed after %d attempts.", attempts), class = "purrr_error_rate_excess")
  }
  if (attempts == 0L) return(invisible())
  pause <- .pauseAfter(rate, attempts)
  if (!quiet) inform(sprintf("Retrying in %s seconds.", format(pause, digits = 2L)))
  Sys.sleep(pause)
}

slowly <- function(f, rate = rate_delay(), quiet = TRUE) {
  f <- as_mapper(f)
  .checkRate(rate)
  force(quiet)
  function(...) {
    rate_sleep(rate, quiet = quiet)
    f(...)
  }
}

insistently <- function(f, rate = rate_backoff(), quiet = TRUE) {
  attempt <- safely(f, quiet = quiet)
  .checkRate(rate)
  function(...) {
    rate_reset(rate)
    repeat {
      rate_sleep(rate, quiet = quiet)
      outcome <- attempt(...)
      if (is.null(outcome$error)) return(outcome$result)
    }
  }
}
