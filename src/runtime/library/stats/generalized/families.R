# The `initialize` of a family is evaluated where `y`, `weights` and `nobs` are, and sets `mustart` and `n`.

family <- function(object, ...) UseMethod("family")

family.glm <- function(object, ...) object$family

print.family <- function(x, ...) {
  cat("\nFamily:", x$family, "\nLink function:", x$link, "\n\n")
  invisible(x)
}

.newFamily <- function(name, link, variance, dev.resids, aic, initialize, validmu, ...,
                       dispersion = NA_real_) {
  parts <- list(
    family = name, link = link$name, linkfun = link$linkfun, linkinv = link$linkinv, variance = variance,
    dev.resids = dev.resids, aic = aic, mu.eta = link$mu.eta, initialize = initialize, validmu = validmu,
    valideta = link$valideta, ..., dispersion = dispersion
  )
  structure(parts, class = "family")
}

.hasUnitDispersion <- function(family) family$family %in% c("binomial", "poisson")

.areValidMeans <- function(mu) all(is.finite(mu) & mu > 0)

# Zero where `y` is.
.timesLogRatio <- function(y, mu) {
  products <- y * log(y / mu)
  products[y == 0] <- 0
  products
}

.startingFrom <- function(means, isInvalid, complaint) {
  as.expression(bquote({
    if (.(isInvalid)) stop(.(complaint))
    n <- rep.int(1, nobs)
    mustart <- .(means)
  }))
}

gaussian <- function(link = "identity") {
  .newFamily("gaussian", .linkFrom(substitute(link), link),
    variance = function(mu) rep.int(1, length(mu)),
    dev.resids = function(y, mu, wt) wt * (y - mu)^2,
    aic = function(y, n, mu, wt, dev) length(y) * (log(2 * pi * dev / length(y)) + 1) + 2 - sum(log(wt)),
    initialize = .startingFrom(quote(y), FALSE, NULL),
    validmu = function(mu) TRUE
  )
}

poisson <- function(link = "log") {
  .newFamily("poisson", .linkFrom(substitute(link), link),
    variance = function(mu) mu,
    dev.resids = function(y, mu, wt) 2 * wt * (.timesLogRatio(y, mu) - (y - mu)),
    aic = function(y, n, mu, wt, dev) -2 * sum(wt * dpois(y, mu, log = TRUE)),
    initialize = .startingFrom(
      quote(y + 0.1), quote(any(y < 0)), "negative values not allowed for the 'Poisson' family"
    ),
    validmu = .areValidMeans,
    simulate = function(object, nsim) rpois(nsim * length(fitted(object)), fitted(object)),
    dispersion = 1
  )
}

Gamma <- function(link = "inverse") {
  .newFamily("Gamma", .linkFrom(substitute(link), link),
    variance = function(mu) mu^2,
    dev.resids = function(y, mu, wt) 2 * wt * ((y - mu) / mu - log(y / mu)),
    aic = function(y, n, mu, wt, dev) {
      shape <- sum(wt) / dev
      2 - 2 * sum(wt * dgamma(y, shape, scale = mu / shape, log = TRUE))
    },
    initialize = .startingFrom(
      quote(y), quote(any(y <= 0)), "non-positive values not allowed for the 'Gamma' family"
    ),
    validmu = .areValidMeans
  )
}

inverse.gaussian <- function(link = "1/mu^2") {
  .newFamily("inverse.gaussian", .linkFrom(substitute(link), link),
    variance = function(mu) mu^3,
    dev.resids = function(y, mu, wt) wt * (y - mu)^2 / (y * mu^2),
    aic = function(y, n, mu, wt, dev) sum(wt) * (1 + log(2 * pi * dev / sum(wt))) + 3 * sum(wt * log(y)) + 2,
    initialize = .startingFrom(
      quote(y), quote(any(y <= 0)), "positive values only are allowed for the 'inverse.gaussian' family"
    ),
    validmu = function(mu) TRUE
  )
}

binomial <- function(link = "logit") {
  .newFamily("binomial", .linkFrom(substitute(link), link),
    variance = function(mu) mu * (1 - mu),
    dev.resids = function(y, mu, wt) 2 * wt * (.timesLogRatio(y, mu) + .timesLogRatio(1 - y, 1 - mu)),
    aic = function(y, n, mu, wt, dev) {
      trials <- if (any(n > 1)) n else wt
      -2 * sum((wt / trials * dbinom(round(trials * y), round(trials), mu, log = TRUE))[trials > 0])
    },
    # The function itself is in the call, since a package may evaluate it where ours have no names.
    initialize = as.expression(bquote(list2env(.(.binomialStart)(y, weights, family$family), environment()))),
    validmu = function(mu) .areValidMeans(mu) && all(mu < 1),
    simulate = function(object, nsim) {
      if (is.matrix(model.frame(object)[[1L]]) || is.factor(model.frame(object)[[1L]])) {
        .unsupported("simulating a binomial response that is a matrix or a factor")
      }
      rbinom(nsim * length(fitted(object)), object$prior.weights, fitted(object)) / object$prior.weights
    },
    dispersion = 1
  )
}

# Turns a factor, or columns of successes and failures, into proportions.
.binomialStart <- function(y, weights, name) {
  if (NCOL(y) > 2L) stop(sprintf("for the '%s' family, y must have one or two columns", name), call. = FALSE)
  if (NCOL(y) == 2L) {
    counts <- y
    n <- trials <- y[, 1L] + y[, 2L]
    y <- ifelse(n == 0, 0, y[, 1L] / n)
    weights <- weights * n
  } else {
    if (is.factor(y)) y <- y != levels(y)[[1L]]
    y[weights == 0] <- 0
    if (any(y < 0 | y > 1)) stop("y values must be 0 <= y <= 1", call. = FALSE)
    counts <- weights * y
    n <- rep.int(1, length(y))
    trials <- weights
  }
  if (name == "binomial" && any(abs(counts - round(counts)) > 0.001)) {
    subject <- if (is.matrix(counts)) "counts" else "#successes"
    warning("non-integer ", subject, " in a binomial glm!", call. = FALSE)
  }
  list(y = y, n = n, weights = weights, mustart = (trials * y + 0.5) / (trials + 1))
}

.withFreeDispersion <- function(family) {
  family$family <- paste0("quasi", family$family)
  family$aic <- function(y, n, mu, wt, dev) NA
  family$simulate <- NULL
  family$dispersion <- NA_real_
  family
}

quasibinomial <- function(link = "logit") .withFreeDispersion(binomial(.linkFrom(substitute(link), link)))

quasipoisson <- function(link = "log") .withFreeDispersion(poisson(.linkFrom(substitute(link), link)))
