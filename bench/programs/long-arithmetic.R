# Whole numbers of any size, as integer vectors of four digits each, lowest first.
BASE <- 10000L

trim <- function(a) {
  n <- length(a)
  while (n > 1L && a[[n]] == 0L) n <- n - 1L
  if (n == length(a)) a else a[seq_len(n)]
}

as_long <- function(n) {
  limbs <- integer()
  repeat {
    limbs <- c(limbs, as.integer(n %% BASE))
    n <- n %/% BASE
    if (n == 0) return(limbs)
  }
}

limb <- function(a, i) if (i <= length(a)) a[[i]] else 0L
is_zero <- function(a) length(a) == 1L && a[[1L]] == 0L

compare <- function(a, b) {
  if (length(a) != length(b)) return(sign(length(a) - length(b)))
  for (i in rev(seq_along(a))) if (a[[i]] != b[[i]]) return(sign(a[[i]] - b[[i]]))
  0
}

add <- function(a, b) {
  n <- max(length(a), length(b))
  sum <- integer(n + 1L)
  carry <- 0L
  for (i in seq_len(n)) {
    total <- limb(a, i) + limb(b, i) + carry
    sum[[i]] <- total %% BASE
    carry <- total %/% BASE
  }
  sum[[n + 1L]] <- carry
  trim(sum)
}

subtract <- function(a, b) {
  borrow <- 0L
  for (i in seq_along(a)) {
    a[[i]] <- a[[i]] - limb(b, i) - borrow
    borrow <- as.integer(a[[i]] < 0L)
    a[[i]] <- a[[i]] + borrow * BASE
  }
  trim(a)
}

shift <- function(a, limbs) if (is_zero(a)) a else c(rep(0L, limbs), a)

scale_by <- function(a, factor) {
  product <- integer(0)
  carry <- 0L
  for (digit in a) {
    total <- digit * factor + carry
    product <- c(product, total %% BASE)
    carry <- total %/% BASE
  }
  trim(c(product, carry))
}

multiply <- function(a, b) {
  product <- 0L
  for (i in seq_along(b)) product <- add(product, shift(scale_by(a, b[[i]]), i - 1L))
  product
}

halve <- function(a) {
  rest <- 0L
  for (i in length(a):1) {
    total <- rest * BASE + a[i]
    a[i] <- total %/% 2L
    rest <- total %% 2L
  }
  trim(a)
}

square_root <- function(a) {
  low <- as_long(0)
  high <- shift(1L, length(a) %/% 2L + 1L)
  while (compare(subtract(high, low), 1L) > 0) {
    middle <- halve(add(low, high))
    if (compare(multiply(middle, middle), a) <= 0) low <- middle else high <- middle
  }
  low
}

digits <- function(a) sub("^0+", "", paste(sprintf("%04d", rev(a)), collapse = ""))

for (n in 2:25) root <- square_root(shift(as_long(n + 1), 20L))
cat(digits(root), "\n")

factorial <- as_long(1)
for (n in 1:400) factorial <- multiply(factorial, as_long(n))
cat(nchar(digits(factorial)), substr(digits(factorial), 1, 30), "\n")
