numericDeriv <- function(expr, theta, rho = parent.frame(), dir = 1,
                         eps = .Machine$double.eps^(1 / if (central) 3 else 2), central = FALSE) {
  call <- sys.call()
  evaluate <- function() {
    value <- eval(expr, rho)
    if (all(is.finite(value))) return(value)
    stop(simpleError("Missing value or an infinity produced when evaluating the model", call))
  }
  shifted <- function(name, i, shift) {
    original <- get(name, rho)
    on.exit(assign(name, original, rho))
    assign(name, replace(original, i, original[[i]] + shift), rho)
    evaluate()
  }
  value <- evaluate()
  slopes <- Map(theta, rep_len(dir, length(theta)), f = function(name, sign) {
    parameter <- get(name, rho)
    steps <- sign * eps * ifelse(parameter == 0, 1, abs(parameter))
    lapply(seq_along(steps), function(i) {
      start <- if (central) shifted(name, i, -steps[[i]]) else value
      (shifted(name, i, steps[[i]]) - start) / (steps[[i]] * (1 + central))
    })
  })
  structure(value, gradient = matrix(unlist(slopes), length(value)))
}
