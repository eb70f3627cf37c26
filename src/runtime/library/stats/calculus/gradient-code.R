deriv <- function(expr, ...) UseMethod("deriv")

deriv.default <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = FALSE, ...) {
  if (is.expression(expr)) expr <- expr[[1L]]
  if (!is.character(namevec) || length(namevec) == 0L) stop("invalid variable names")
  code <- .gradientCode(expr, namevec, tag, hessian, sys.call())
  if (isTRUE(function.arg)) function.arg <- namevec
  if (is.function(function.arg)) return(as.function(c(formals(function.arg), code), globalenv()))
  if (!is.character(function.arg)) return(as.expression(code))
  as.function(c(setNames(rep(alist(x = ), length(function.arg)), function.arg), code), globalenv())
}

deriv.formula <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = FALSE, ...) {
  deriv.default(.rightSide(expr), namevec, function.arg, tag, hessian)
}

deriv3 <- function(expr, ...) UseMethod("deriv3")

deriv3.default <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = TRUE, ...) {
  deriv(expr, namevec, function.arg, tag, hessian)
}

.gradientCode <- function(expr, variables, tag, hessian, call) {
  assignment <- function(target, value) call("<-", target, value)
  steps <- list()
  for (i in seq_along(variables)) {
    first <- .derivative(expr, as.name(variables[[i]]), call)
    steps <- c(steps, list(list(value = first, targets = list(bquote(.grad[, .(variables[[i]])])))))
    for (other in if (hessian) variables[i:length(variables)]) {
      second <- .derivative(first, as.name(other), call)
      cell <- function(row, column) bquote(.hessian[, .(row), .(column)])
      cells <- list(cell(variables[[i]], other), cell(other, variables[[i]]))
      if (!.isConstant(second, 0)) steps <- c(steps, list(list(value = second, targets = unique(cells))))
    }
  }
  shared <- .shareSubexpressions(c(list(expr), lapply(steps, `[[`, "value")), tag)
  labels <- as.call(c(quote(c), variables))
  count <- length(variables)
  as.call(c(
    quote(`{`),
    unname(Map(assignment, lapply(names(shared$definitions), as.name), shared$definitions)),
    assignment(quote(.value), shared$results[[1L]]),
    bquote(.grad <- array(0, c(length(.value), .(count)), list(NULL, .(labels)))),
    if (hessian) {
      bquote(.hessian <- array(0, c(length(.value), .(count), .(count)), list(NULL, .(labels), .(labels))))
    },
    Map(steps, shared$results[-1L], f = function(step, value) {
      Reduce(assignment, step$targets, value, right = TRUE)
    }),
    quote(attr(.value, "gradient") <- .grad),
    if (hessian) quote(attr(.value, "hessian") <- .hessian),
    quote(.value)
  ))
}

# Numbers every distinct call, innermost first, and keeps a variable for those that are used more than once.
.shareSubexpressions <- function(results, tag) {
  definitions <- list()
  number <- function(code) {
    if (!is.call(code)) return(code)
    if (.isCallOf(code, "(")) return(number(code[[2L]]))
    code <- as.call(c(code[[1L]], lapply(as.list(code)[-1L], number)))
    index <- Position(function(known) identical(known, code), definitions, nomatch = length(definitions) + 1L)
    definitions[[paste0(tag, index)]] <<- code
    as.name(paste0(tag, index))
  }
  results <- lapply(results, number)
  uses <- unlist(lapply(c(definitions, results), all.names))
  isShared <- names(definitions) %in% uses[duplicated(uses)]
  inline <- function(code) do.call(substitute, list(code, definitions[!isShared]))
  for (name in names(definitions)) definitions[[name]] <- inline(definitions[[name]])
  list(
    definitions = lapply(definitions[isShared], .withParentheses),
    results = lapply(lapply(results, inline), .withParentheses)
  )
}
