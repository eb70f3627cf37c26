.newLink <- function(name, linkfun, linkinv, mu.eta, valideta = function(eta) TRUE) {
  parts <- list(linkfun = linkfun, linkinv = linkinv, mu.eta = mu.eta, valideta = valideta, name = name)
  structure(parts, class = "link-glm")
}

# Means and slopes are kept just inside their range, so that the working weights stay finite.
.aboveZero <- function(x) pmax(x, .Machine$double.eps)

.insideUnitRange <- function(p) pmin(.aboveZero(p), 1 - .Machine$double.eps)

.largestLogit <- 30

.logisticMeans <- function(eta) {
  odds <- exp(eta)
  odds[eta < -.largestLogit] <- .Machine$double.eps
  odds[eta > .largestLogit] <- 1 / .Machine$double.eps
  odds / (1 + odds)
}

.logisticSlopes <- function(eta) {
  odds <- exp(eta)
  slopes <- odds / (1 + odds)^2
  slopes[abs(eta) > .largestLogit] <- .Machine$double.eps
  slopes
}

.quantileLink <- function(name, quantile, cumulative, density) {
  .newLink(
    name, function(mu) quantile(mu), function(eta) .insideUnitRange(cumulative(eta)),
    function(eta) .aboveZero(density(eta))
  )
}

make.link <- function(link) {
  isPositive <- function(eta) all(is.finite(eta) & eta > 0)
  boundedExp <- function(eta) .aboveZero(exp(eta))
  switch(link,
    logit = .newLink(link, function(mu) log(mu / (1 - mu)), .logisticMeans, .logisticSlopes),
    probit = .quantileLink(link, qnorm, pnorm, dnorm),
    cauchit = .quantileLink(link, qcauchy, pcauchy, dcauchy),
    cloglog = .quantileLink(
      link, function(p) log(-log(1 - p)), function(eta) -expm1(-exp(eta)), function(eta) exp(eta - exp(eta))
    ),
    identity = .newLink(link, function(mu) mu, function(eta) eta, function(eta) rep.int(1, length(eta))),
    log = .newLink(link, function(mu) log(mu), boundedExp, boundedExp),
    sqrt = .newLink(link, function(mu) sqrt(mu), function(eta) eta^2, function(eta) 2 * eta, isPositive),
    "1/mu^2" = .newLink(
      link, function(mu) 1 / mu^2, function(eta) 1 / sqrt(eta), function(eta) -0.5 / eta^1.5, isPositive
    ),
    inverse = .newLink(
      link, function(mu) 1 / mu, function(eta) 1 / eta, function(eta) -1 / eta^2,
      function(eta) isPositive(abs(eta))
    ),
    stop(sprintf("%s link not recognised", sQuote(link)))
  )
}

# A link may be given as a bare name, which is then not evaluated.
.linkFrom <- function(code, link) {
  known <- c("logit", "probit", "cauchit", "cloglog", "identity", "log", "sqrt", "1/mu^2", "inverse")
  if (is.language(code) && deparse1(code) %in% known) return(make.link(deparse1(code)))
  if (is.character(link)) return(make.link(link))
  if (!inherits(link, "link-glm")) stop(sprintf("link \"%s\" not available", deparse1(code)), call. = FALSE)
  link
}
