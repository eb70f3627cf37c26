ls <- function(name, pos = -1L, envir = as.environment(pos), all.names = FALSE, pattern,
               sorted = TRUE) {
  if (!missing(name)) {
    pos <- tryCatch(name, error = identity)
    if (inherits(pos, "error")) {
      pos <- deparse1(substitute(name))
      warning(sQuote(pos), " converted to character string")
    }
  }
  found <- .listNames(envir, all.names, sorted)
  if (missing(pattern)) found else grep(pattern, found, value = TRUE)
}

objects <- ls

eapply <- function(env, FUN, ..., all.names = FALSE, USE.NAMES = TRUE) {
  FUN <- match.fun(FUN)
  results <- lapply(as.list.environment(env, all.names), FUN, ...)
  if (USE.NAMES) results else unname(results)
}

dynGet <- function(x, ifnotfound = stop(gettextf("%s not found", sQuote(x)), domain = NA),
                   minframe = 1L, inherits = FALSE) {
  depth <- sys.nframe() - 1L
  while (depth >= minframe) {
    frame <- sys.frame(depth)
    if (exists(x, envir = frame, inherits = inherits)) return(get(x, envir = frame))
    depth <- depth - 1L
  }
  ifnotfound
}

builtins <- function(internal = FALSE) {
  if (internal) .unsupported("argument 'internal' of 'builtins'")
  rev(ls(baseenv(), all.names = TRUE))
}

env.profile <- function(env) {
  counts <- .bucketSizes(env)
  list(size = length(counts), nchains = sum(counts > 0L), counts = counts)
}
