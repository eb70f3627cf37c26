.dotsOf <- function(env) eval_bare(as.call(list(enquos0, quote(...))), env)

check_dots_empty <- function(env = caller_env(), error = NULL, call = caller_env(), action = abort) {
  dots <- .dotsOf(env)
  if (length(dots) == 0L || (length(dots) == 1L && quo_is_missing(dots[[1L]]))) return(invisible())
  advice <- if (!all(have_name(dots))) c(i = "Did you forget to name an argument?")
  .refuseDots("`...` must be empty.", dots, TRUE, advice, "nonempty", error, call, action)
}

check_dots_empty0 <- function(..., call = caller_env()) if (...length() > 0L) check_dots_empty(call = call)

check_dots_unnamed <- function(env = caller_env(), error = NULL, call = caller_env(), action = abort) {
  dots <- .dotsOf(env)
  if (!any(have_name(dots))) return(invisible())
  problem <- "Arguments in `...` must be passed by position, not name."
  .refuseDots(problem, dots, have_name(dots), NULL, "named", error, call, action)
}

check_dots_used <- function(env = caller_env(), call = caller_env(), error = NULL, action = abort) {
  force(call)
  check <- function() {
    if (identical(returnValue(zap()), zap())) return()
    dots <- .dotsOf(env)
    isUnused <- !vapply(dots, function(dot) identical(quo_get_env(dot), emptyenv()), NA)
    if (!any(isUnused)) return()
    .refuseDots("Arguments in `...` must be used.", dots, isUnused, NULL, "unused", error, call, action)
  }
  .defer(as.call(list(check)), env)
  invisible()
}

.refuseDots <- function(problem, dots, isCulprit, advice, kind, handler, call, action) {
  labels <- ifelse(have_name(dots), names(dots), paste0("..", seq_along(dots)))
  culprits <- paste(labels, "=", vapply(dots, as_label, ""))[isCulprit]
  heading <- ngettext(length(culprits), "Problematic argument:", "Problematic arguments:")
  lines <- c(problem, x = heading, set_names(culprits, "*"), advice)
  classes <- c(paste0("rlib_error_dots_", kind), "rlib_error_dots")
  if (is.null(handler)) return(action(lines, class = classes, call = call))
  try_fetch(action(lines, class = classes, call = call), error = handler)
}
