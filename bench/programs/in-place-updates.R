count_primes <- function(n) {
  is_prime <- rep(TRUE, n)
  is_prime[1] <- FALSE
  for (p in 2:floor(sqrt(n))) {
    if (!is_prime[p]) next
    multiple <- p * p
    while (multiple <= n) {
      is_prime[multiple] <- FALSE
      multiple <- multiple + p
    }
  }
  sum(is_prime)
}

edit_distance <- function(a, b) {
  cost <- matrix(0, length(a) + 1, length(b) + 1)
  cost[, 1] <- 0:length(a)
  cost[1, ] <- 0:length(b)
  for (i in seq_along(a)) {
    for (j in seq_along(b)) {
      change <- cost[i, j] + (a[i] != b[j])
      cost[i + 1, j + 1] <- min(change, cost[i, j + 1] + 1, cost[i + 1, j] + 1)
    }
  }
  cost[nrow(cost), ncol(cost)]
}

set.seed(1)
print(count_primes(4000000L))
print(edit_distance(sample(4, 1200, TRUE), sample(4, 1200, TRUE)))

squares <- c()
for (i in 1:1000000) squares[length(squares) + 1] <- i^2
print(sum(squares))
