# Builds a road network, finds the quickest routes from depots and the cheapest roads to keep open.
set.seed(909)
n <- 2500
x <- runif(n, 0, 100)
y <- runif(n, 0, 100)
roads <- do.call(rbind, lapply(seq_len(n), function(i) {
  nearest <- order((x - x[i])^2 + (y - y[i])^2)[2:7]
  cbind(from = pmin(i, nearest), to = pmax(i, nearest))
}))
roads <- as.data.frame(unique(roads))
roads$minutes <- with(roads, sqrt((x[from] - x[to])^2 + (y[from] - y[to])^2) * runif(nrow(roads), 1, 2))
ends <- factor(c(roads$from, roads$to), levels = seq_len(n))
neighbours <- split(c(roads$to, roads$from), ends)
costs <- split(rep(roads$minutes, 2), ends)

priority_queue <- function() {
  keys <- numeric(0)
  items <- integer(0)
  size <- 0
  swap <- function(i, j) {
    keys[c(i, j)] <<- keys[c(j, i)]
    items[c(i, j)] <<- items[c(j, i)]
  }
  push <- function(item, key) {
    i <- size <<- size + 1
    keys[i] <<- key
    items[i] <<- item
    while (i > 1 && keys[i %/% 2] > keys[i]) {
      swap(i, i %/% 2)
      i <- i %/% 2
    }
  }
  pop <- function() {
    top <- items[1]
    swap(1, size)
    size <<- size - 1
    i <- 1
    while (2 * i <= size) {
      child <- 2 * i
      if (child < size && keys[child + 1] < keys[child]) child <- child + 1
      if (keys[i] <= keys[child]) break
      swap(i, child)
      i <- child
    }
    top
  }
  list(push = push, pop = pop, empty = function() size == 0)
}

travel_times <- function(start) {
  time <- replace(rep(Inf, n), start, 0)
  settled <- logical(n)
  queue <- priority_queue()
  queue$push(start, 0)
  while (!queue$empty()) {
    town <- queue$pop()
    if (settled[town]) next
    settled[town] <- TRUE
    for (k in seq_along(neighbours[[town]])) {
      other <- neighbours[[town]][k]
      arrival <- time[town] + costs[[town]][k]
      if (arrival < time[other]) {
        time[other] <- arrival
        queue$push(other, arrival)
      }
    }
  }
  time
}

depots <- sample(n, 14)
times <- sapply(depots, travel_times)
cat("Most central depot:", depots[which.min(apply(times, 2, median))], "\n")
print(round(quantile(apply(times, 1, min)), 2))

parent <- seq_len(n)
root <- function(i) if (parent[i] == i) i else (parent[i] <<- root(parent[i]))
kept <- logical(nrow(roads))
for (r in order(roads$minutes)) {
  a <- root(roads$from[r])
  b <- root(roads$to[r])
  kept[r] <- a != b
  parent[max(a, b)] <- min(a, b)
}
cat(sum(kept), "of", nrow(roads), "roads kept,", round(sum(roads$minutes[kept]), 1), "minutes in all\n")
