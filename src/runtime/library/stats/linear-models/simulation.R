simulate.lm <- function(object, nsim = 1, seed = NULL, ...) {
  if (!exists(".Random.seed", globalenv(), inherits = FALSE)) runif(1L)
  state <- get(".Random.seed", globalenv())
  if (!is.null(seed)) {
    on.exit(assign(".Random.seed", state, globalenv()))
    set.seed(seed)
  }
  means <- fitted(object)
  family <- family(object)
  draws <- if (family$family == "gaussian") {
    means + rnorm(nsim * length(means), sd = sigma(object) / sqrt(weights(object) %||% 1))
  } else {
    (family$simulate %||% stop(sprintf("family '%s' not implemented", family$family)))(object, nsim)
  }
  labels <- list(names(means), paste0("sim_", seq_len(nsim)))
  origin <- if (is.null(seed)) state else structure(seed, kind = as.list(RNGkind()))
  structure(as.data.frame(matrix(draws, ncol = nsim, dimnames = labels)), seed = origin)
}
