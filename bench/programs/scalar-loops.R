longest_collatz <- function(limit) {
  best <- 0
  for (start in 1:limit) {
    n <- start
    steps <- 0L
    while (n != 1) {
      n <- if (n %% 2 == 0) n / 2 else 3 * n + 1
      steps <- steps + 1L
    }
    best <- max(best, steps)
  }
  best
}
print(longest_collatz(60000))

total <- 0
for (i in 1:10000000) total <- total + sqrt(i) / (i + 1)
print(total)
