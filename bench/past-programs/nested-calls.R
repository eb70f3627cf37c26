step <- function(state) list(x = state$x + runif(1), count = state$count + 1)
simulate <- function(round, steps) {
  state <- list(x = 0, count = 0)
  for (k in seq_len(steps)) {
    state <- step(state)
    if ((round - 1) * steps + k == late) {
      mark <<- k
    }
  }
  state$x
}
main <- function() {
  results <- numeric(3)
  for (round in 1:3) results[round] <- simulate(round, n %/% 3)
  results
}
timing <- system.time(result <- tryCatch(main(), error = conditionMessage))
