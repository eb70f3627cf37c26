# Going through the orders of a few things, by swapping, reversing and rotating short vectors.
next_order <- function(p) {
  n <- length(p)
  i <- n - 1L
  while (i >= 1L && p[i] > p[i + 1L]) i <- i - 1L
  if (i == 0L) return(NULL)
  j <- n
  while (p[j] < p[i]) j <- j - 1L
  p[c(i, j)] <- p[c(j, i)]
  p[(i + 1L):n] <- rev(p[(i + 1L):n])
  p
}

reversals <- function(p) {
  count <- 0L
  while ((top <- p[1L]) != 1L) {
    p[1:top] <- p[top:1]
    count <- count + 1L
  }
  count
}

most <- 0L
p <- 1:9
while (!is.null(p)) {
  most <- max(most, reversals(p))
  p <- next_order(p)
}
print(most)

all_orders <- function(items) {
  if (length(items) <= 1) return(list(items))
  orders <- list()
  for (i in seq_along(items)) {
    for (rest in all_orders(items[-i])) orders[[length(orders) + 1]] <- c(items[i], rest)
  }
  orders
}

is_peaceful <- function(p) !any(duplicated(p + seq_along(p))) && all(abs(diff(p)) > 1)
print(sum(vapply(all_orders(1:8), is_peaceful, logical(1))))

deck <- 1:12
for (i in 1:100000) {
  deck <- c(deck[-1], deck[1])
  cut <- which(deck == i %% 12 + 1)
  deck <- deck[c(cut:12, seq_len(cut - 1))]
  deck[deck > 6] <- rev(deck[deck > 6])
}
print(deck)
