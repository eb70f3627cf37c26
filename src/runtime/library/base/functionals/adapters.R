identity <- function(x) x

Negate <- function(f) {
  f <- match.fun(f)
  function(...) !f(...)
}

Vectorize <- function(FUN, vectorize.args = arg.names, SIMPLIFY = TRUE, USE.NAMES = TRUE) {
  arg.names <- setdiff(names(formals(FUN)), "...")
  vectorize.args <- as.character(vectorize.args)
  if (length(vectorize.args) == 0L) {
    return(FUN)
  }
  if (!all(vectorize.args %in% arg.names)) {
    stop("must specify names of formal arguments for 'vectorize'")
  }
  reserved <- intersect(arg.names, c("FUN", "SIMPLIFY", "USE.NAMES", "vectorize.args"))
  if (length(reserved) > 0L) {
    stop(sQuote("FUN"), " may not have argument(s) named ", toString(sQuote(reserved)))
  }
  force(SIMPLIFY)
  force(USE.NAMES)
  vectorized <- function() {
    .callVectorized(match.call(), parent.frame(), FUN, vectorize.args, SIMPLIFY, USE.NAMES)
  }
  formals(vectorized) <- formals(FUN)
  vectorized
}

.callVectorized <- function(call, caller, FUN, varyingNames, SIMPLIFY, USE.NAMES) {
  supplied <- lapply(as.list(call)[-1L], eval, caller)
  varies <- seq_along(supplied) %in% which(names(supplied) %in% varyingNames)
  settings <- list(MoreArgs = supplied[!varies], SIMPLIFY = SIMPLIFY, USE.NAMES = USE.NAMES)
  do.call(mapply, c(list(FUN = FUN), supplied[varies], settings))
}
