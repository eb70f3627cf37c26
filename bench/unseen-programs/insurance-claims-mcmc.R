# Fits a Poisson model of claims with regional effects by Metropolis-within-Gibbs sampling.
set.seed(202)
regions <- 8
n <- 240
region <- rep(seq_len(regions), length.out = n)
age <- as.vector(scale(runif(n, 18, 80)))
exposure <- runif(n, 1, 6)
claims <- rpois(n, exposure * exp(-0.3 - 0.4 * age + rnorm(regions, 0, 0.5)[region]))
members <- split(seq_len(n), region)

log_likelihood <- function(state, rows = seq_len(n)) {
  eta <- state$effect[region[rows]] + state$slope * age[rows]
  sum(dpois(claims[rows], exposure[rows] * exp(eta), log = TRUE))
}

sweep_once <- function(state) {
  proposal <- state
  proposal$slope <- rnorm(1, state$slope, 0.08)
  ratio <- log_likelihood(proposal) - log_likelihood(state) +
    diff(dnorm(c(state$slope, proposal$slope), 0, 5, log = TRUE))
  if (log(runif(1)) < ratio) state <- proposal

  for (r in seq_len(regions)) {
    proposal <- state
    proposal$effect[r] <- state$effect[r] + rnorm(1, 0, 0.25)
    ratio <- log_likelihood(proposal, members[[r]]) - log_likelihood(state, members[[r]]) +
      dnorm(proposal$effect[r], state$mu, state$sigma, log = TRUE) -
      dnorm(state$effect[r], state$mu, state$sigma, log = TRUE)
    if (log(runif(1)) < ratio) state <- proposal
  }
  state$mu <- rnorm(1, mean(state$effect), state$sigma / sqrt(regions))
  state$sigma <- 1 / sqrt(rgamma(1, 1 + regions / 2, 0.1 + sum((state$effect - state$mu)^2) / 2))
  state
}

run_chain <- function(iterations, burn_in = 500) {
  state <- list(slope = rnorm(1), effect = rnorm(regions), mu = 0, sigma = 1)
  draws <- matrix(NA_real_, iterations, 3, dimnames = list(NULL, c("slope", "mu", "sigma")))
  for (i in seq_len(iterations)) {
    state <- sweep_once(state)
    draws[i, ] <- unlist(state[colnames(draws)])
  }
  draws[-seq_len(burn_in), ]
}

r_hat <- function(chains, name) {
  draws <- sapply(chains, function(chain) chain[, name])
  within <- mean(apply(draws, 2, var))
  sqrt(((nrow(draws) - 1) / nrow(draws) * within + var(colMeans(draws))) / within)
}

iterations <- 2200
chains <- lapply(1:3, function(i) run_chain(iterations))
pooled <- do.call(rbind, chains)
report <- cbind(mean = colMeans(pooled), t(apply(pooled, 2, quantile, c(0.025, 0.975))),
                r_hat = sapply(colnames(pooled), r_hat, chains = chains))
print(round(report, 3))
cat("Acceptance rate of the slope:", round(mean(diff(pooled[, "slope"]) != 0), 3), "\n")
