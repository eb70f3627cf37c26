system.time <- function(expr, gcFirst = TRUE) {
  if (gcFirst) .runFinalizers()
  start <- proc.time()
  expr
  structure(proc.time() - start, class = "proc_time")
}

summary.proc_time <- function(object, ...) {
  times <- c(user = object[[1L]] + object[[4L]], system = object[[2L]] + object[[5L]])
  structure(c(times, elapsed = object[[3L]]), class = c("summary.proc_time", "proc_time"))
}

print.proc_time <- function(x, ...) {
  times <- if (inherits(x, "summary.proc_time")) x else summary(x)
  print(unclass(times), ...)
  invisible(x)
}

# Memory is freed without asking, which leaves the finalizers to run. The figures are not known.
gc <- function(verbose = getOption("verbose"), reset = FALSE, full = TRUE) {
  .runFinalizers()
  columns <- c("used", "(Mb)", "gc trigger", "(Mb)", "max used", "(Mb)")
  matrix(NA_real_, 2L, length(columns), dimnames = list(c("Ncells", "Vcells"), columns))
}
