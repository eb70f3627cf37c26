formula <- function(x, ...) UseMethod("formula")

formula.default <- function(x = NULL, env = parent.frame(), ...) {
  if (is.null(x)) return(structure(list(), class = "formula", .Environment = env))
  if (is.call(x)) return(.formulaIn(x, env))
  if (!is.list(x)) stop("invalid formula")
  found <- x$formula %||% x$terms %||% x$call$formula %||% attr(x, "formula")
  if (is.null(found)) stop("invalid formula")
  formula(found, env = env)
}

formula.formula <- function(x, ...) x

formula.terms <- function(x, ...) .formulaIn(x, environment(x) %||% globalenv())

formula.character <- function(x, env = parent.frame(), ...) {
  code <- str2lang(paste(x, collapse = " "))
  if (!.isCallOf(code, c("~", "(", "{"))) {
    stop(sprintf("invalid formula %s: not a call", deparse1(x)), call. = FALSE)
  }
  .formulaIn(code, env)
}

formula.data.frame <- function(x, env = parent.frame(), ...) {
  if (!is.null(attr(x, "terms"))) return(formula(attr(x, "terms")))
  DF2formula(x, env)
}

DF2formula <- function(x, env = parent.frame()) {
  columns <- lapply(names(x), as.name)
  if (length(columns) == 0L) stop("cannot create a formula from a zero-column data frame")
  if (length(columns) == 1L) return(.newFormula(NULL, columns[[1L]], env))
  .newFormula(columns[[1L]], .sumOf(columns[-1L]), env)
}

.sumOf <- function(parts) Reduce(function(left, right) call("+", left, right), parts)

.formulaIn <- function(code, env) {
  attributes(code) <- NULL
  while (.isCallOf(code, c("(", "{"))) code <- code[[length(code)]]
  if (!.isCallOf(code, "~")) stop("invalid formula", call. = FALSE)
  attributes(code) <- list(class = "formula", .Environment = env)
  code
}

.newFormula <- function(left, right, env) .formulaIn(as.call(c(as.name("~"), left, right)), env)

.leftSide <- function(formula) if (length(formula) == 3L) formula[[2L]]

.rightSide <- function(formula) formula[[length(formula)]]

# What is made of text or of a call has no scope of its own, and is given base's here as a mark of that.
.scopedFormula <- function(made, env, isImposed) {
  hasOwnScope <- !identical(environment(made), baseenv())
  if (hasOwnScope && !isImposed) made else `environment<-`(made, env)
}

as.formula <- function(object, env = parent.frame()) {
  if (inherits(object, "formula")) return(object)
  .scopedFormula(formula(object, env = baseenv()), env, isImposed = !missing(env))
}

asOneSidedFormula <- function(object) {
  if (.isCallOf(object, "~")) {
    if (length(object) != 2L) {
      stop(sprintf("formula '%s' must be of the form '~expr'", deparse1(object)))
    }
    return(as.formula(object, parent.frame()))
  }
  .newFormula(NULL, if (is.character(object)) as.name(object) else object, globalenv())
}

print.formula <- function(x, showEnv = !identical(environment(x), globalenv()), ...) {
  code <- x
  attr(code, ".Environment") <- NULL
  print.default(unclass(code), ...)
  if (showEnv) print(environment(x))
  invisible(x)
}

`[.formula` <- function(x, i) {
  part <- unclass(x)[i]
  if (length(part) > 0L && !identical(part[[1L]], as.name("~"))) return(part)
  structure(part, class = "formula", .Environment = environment(x))
}

reformulate <- function(termlabels, response = NULL, intercept = TRUE, env = parent.frame()) {
  if (!is.character(termlabels)) stop("'termlabels' must be a character vector")
  text <- if (length(termlabels) == 0L) "1" else paste(termlabels, collapse = "+")
  if (!intercept) text <- paste(text, "- 1")
  if (is.character(response)) {
    response <- tryCatch(str2lang(response), error = function(e) as.name(response))
  }
  .newFormula(response, str2lang(text), env)
}

.replaceDot <- function(code, value) do.call(substitute, list(code, list(. = value)))

update.formula <- function(object, ...) {
  old <- as.formula(object)
  new <- as.formula(..1)
  left <- if (length(new) == 3L) new[[2L]] else .leftSide(old)
  if (length(new) == 3L && length(old) == 3L) left <- .replaceDot(left, old[[2L]])
  right <- .replaceDot(.rightSide(new), .rightSide(old))
  updated <- .newFormula(left, right, environment(old))
  formula(terms.formula(updated, simplify = TRUE, allowDotAsName = TRUE))
}
