# Changing a vector in place must never show through another name.
often <- function(f) {
  for (i in 1:50) f()
  str(f())
}
often(function() {
  x <- c(1, 2, 3)
  x[1] <- 10
  y <- x
  x[2] <- 20
  list(x, y)
})
often(function() {
  outer <- list(inner = list(values = 1:3))
  outer$inner$values[1] <- 0L
  kept <- outer$inner
  element <- outer$inner$values
  outer$inner$values[2] <- 0L
  whole <- outer
  outer$inner$values[3] <- 0L
  list(kept, element, whole, outer)
})
often(function() {
  x <- list(1:2)
  x[[1]][1] <- 5L
  slice <- x[1]
  x[[1]][2] <- 6L
  x[[2]] <- x[[1]]
  x[[1]][1] <- 7L
  list(slice, x)
})
often(function() {
  x <- 1:3
  x[1] <- 1L
  whole <- x[]
  x[2] <- 0L
  first <- x[{
    x[1] <- 9L
    1
  }]
  list(whole, first, x)
})
often(function() {
  box <- new.env()
  box$items <- list()
  box$items$a <- 1
  labels <- names(box$items)
  box$items$b <- 2
  saved <- box$items
  box$items$c <- 3
  list(labels, saved, box$items)
})
often(function() {
  x <- numeric(2)
  x[1] <- 1
  keep <- function(v) {
    force(v)
    function() v
  }
  kept <- keep(x)
  set <- function() x[2] <<- 2
  set()
  copy <- as.list(environment())$x
  x[3] <- 3
  list(kept(), copy, x)
})
often(function() {
  x <- 1:3
  x[1] <- 1L
  for (v in x) x[3] <- v * 10L
  m <- matrix(0L, 2, 2)
  m[1, 1] <- 1L
  row <- m[1, ]
  before <- m
  m[1, 2] <- 2.5
  m[2, ] <- 3
  list(x, row, before, m)
})
often(function() {
  x <- c(1, 2)
  x[1] <- 5
  lockBinding("x", environment())
  try(x[2] <- 6, silent = TRUE)
  x
})
often(function() {
  x <- integer()
  for (i in 1:4) x[i] <- i
  x[7] <- 7L
  x[2] <- "text"
  y <- list(a = 1, b = 2)
  y$a <- NULL
  y[["c"]] <- NA
  list(x, y, y$b, x[9], x[-1], x[0], x[TRUE])
})
often(function() {
  kept <- list()
  closures <- list()
  n <- 0L
  total <- 0
  for (i in 1:3) {
    n <- n + i
    total <- total + 0.5
    kept[[i]] <- list(i, n, total, environment()$total, get("n"), i[1], total[])
    closures[[i]] <- local({
      seen <- i
      function() seen
    })
    copy <- n
    if (i == 2) total <- 2L * n
  }
  list(unlist(kept), closures[[1]](), copy, total, 1 / (0L * -n))
})
often(function() {
  x <- c(1, 2, 3)
  doubled <- x * 2
  list((doubled + 1) * (x - 1) / 2, doubled, x)
})

# A vector that is lent to a function must not change under whatever the function has kept of it.
kept <- list()
borrowers <- list(
  looks = function(v) v[1] + length(v),
  returns = function(v) v,
  closes = function(v) {
    v[1]
    function() v
  },
  showsFrame = function(v) {
    v[1]
    environment()
  },
  passesOn = function(v) identity(v),
  stores = function(v) kept$stored <<- v,
  usesDots = function(...) ..1,
  hasDefault = function(v, w = v) w,
  changes = function(v) {
    v[2] <- -1
    v
  },
  isInspected = function(v) {
    v[1]
    parentOf()
  }
)
parentOf <- function() parent.frame()
unwrapped <- function(x) if (is.function(x)) x() else if (is.environment(x)) x$v else x
for (name in names(borrowers)) {
  borrower <- borrowers[[name]]
  x <- numeric(40)
  results <- list()
  for (i in 1:60) {
    x[1] <- i
    results[[i]] <- borrower(x)
  }
  cat(name, sum(vapply(results, function(result) unwrapped(result)[1], 0)), x[1:2], "\n")
}

# The same for a list, whose elements are changed in place too.
first <- function(items) items[[1]]
items <- rep(list(c(0, 0)), 40)
firsts <- list()
for (i in 1:60) {
  items[[1]][1] <- i
  firsts[[i]] <- first(items)
}
sum(unlist(firsts))

# Nor must a part of a list that is lent, or a vector that a method or a condition has kept.
describe <- function(x, ...) UseMethod("describe")
describe.default <- function(x, keep) if (keep) function() x else x[1]
record <- list(values = numeric(40))
kept <- list()
for (i in 1:60) {
  record$values[1] <- i
  kept[[i]] <- describe(record$values, i %% 2 == 0)
}
sum(vapply(kept, function(result) unwrapped(result)[1], 0))

length.hoarder <- function(x) {
  kept[[length(kept) + 1]] <<- environment()
  1L
}
hoarder <- structure(numeric(40), class = "hoarder")
kept <- list()
for (i in 1:60) {
  hoarder[1] <- i
  length(hoarder)
}
sum(vapply(kept, function(frame) unclass(frame$x)[1], 0))

# An argument that is forced late, during another call of the same code, is not that call's to give back.
later <- function(v, earlier) {
  if (is.function(earlier)) c(earlier()[1], v[1])[1] else function() v
}
x <- numeric(40)
getters <- list()
for (i in 1:60) {
  x[1] <- i
  result <- later(x, if (i %% 2 == 0) getters[[i %/% 2]])
  if (i %% 2 == 1) getters[[i %/% 2 + 1]] <- result
}
sum(vapply(getters, function(getter) getter()[1], 0))

slices <- list()
for (i in 1:60) {
  items[[40]][1] <- i
  slices[[i]] <- tail(items, 2)
}
sum(unlist(slices))
