# Long vectors take routines of their own, which must agree with those for single numbers.
set.seed(1)
odd <- c(0, -0, 1, -1, 2, 0.5, NA, NaN, Inf, -Inf, 1e-310, 1e308, 709.5, -745, 1025, -3)
x <- c(rnorm(1100) * 10^runif(1100, -3, 3), odd, 7)
each <- function(f, ...) suppressWarnings(identical(f(...), mapply(f, ...), num.eq = FALSE))
print(c(each(exp, x), each(log, x), each(log, abs(x))))
for (y in c(3, -2, 0.5, 1.7, 0, 40, 2000, NA)) cat(each(`^`, x, y), each(`^`, y, x), "\n")
print(each(`^`, abs(x), rep_len(c(odd, 1.5, 4), length(x))))
print(tryCatch(log(x), warning = conditionMessage))

for (values in list(x, round(x / 50), sample(40L, 900, TRUE), c(NA, x > 0), 1 + 2^-(1:60), numeric())) {
  for (decreasing in c(FALSE, TRUE)) {
    rows <- order(values, decreasing = decreasing, na.last = NA)
    same <- identical(sort(values, decreasing), values[rows], num.eq = FALSE)
    cat(same, is.unsorted(sort(values)), sum(rows * seq_along(rows)), "\n")
  }
}
finite <- x[1:1100]
print(sum(order(round(finite) %% 3, -sign(finite), finite) * seq_along(finite)))
print(c(median(x, na.rm = TRUE), median(x), median(1:1000), median(x[1:999])))
print(quantile(x, c(0.9, 0.025, 0.5, 0, 1), na.rm = TRUE))

for (n in c(1, 2, 6, 49, 64, 97, 128, 360)) {
  z <- complex(real = rnorm(n), imaginary = rnorm(n))
  turns <- outer(seq_len(n) - 1, seq_len(n) - 1) / n
  cat(all.equal(fft(z), c(exp(-2i * pi * turns) %*% z)), all.equal(fft(fft(z), inverse = TRUE) / n, z), "\n")
}

points <- matrix(rnorm(63), 21)
gaps <- unname(as.matrix(dist(points)))
print(identical(gaps, unname(as.matrix(dist(rbind(points, NA))))[1:21, 1:21]))
print(gaps[c(1, 9, 21), c(1, 20)])

# Many draws at once leave the stream where single ones do.
for (draw in list(function(n) runif(n, -1, 3), function(n) rnorm(n, 2, 3))) {
  set.seed(2)
  together <- c(draw(3), draw(2501), draw(1))
  set.seed(2)
  print(identical(together, vapply(1:2505, function(i) draw(1), 0)))
  print(together[c(4, 1028, 2505)], digits = 15)
}
set.seed(3)
print(rnorm(99, 1:99, 2)[97:99], digits = 15)

halves <- c(-2.5, -0.5, -0.2, -0, 0.5, 1.5, 2^51 + 0.5, 2^52 + 1, 0.15, 2.675, 1e13 + 0.125, x)
for (digits in c(0, 1, 2, 14)) cat(each(function(x) round(x, digits), halves), "")
print(1 / round(halves[1:7]))
print(c(mean(finite, trim = 0.1), mean(x, trim = 0.2, na.rm = TRUE), weighted.mean(finite, seq_along(finite))))

cube <- array(rnorm(24), 2:4)
print(Im(fft(cube))[2, , 2])
print(Re(mvfft(cube[1, , ], inverse = TRUE)))

wide <- matrix(rnorm(330), 30, dimnames = list(NULL, letters[1:11]))
print(c(identical(cov(wide), cov(wide, wide)), all.equal(cor(wide), cor(wide, wide))))
wide[1, 2] <- NA
wide[, 3] <- 1
print(suppressWarnings(list(cor(wide)[1:4, 11], cor(wide, use = "complete")[1:4, 11], var(wide)[1:4, 1])))
