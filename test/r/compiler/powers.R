# Powers with exponents that are not whole agree with R's to the last bit, but for a rare near tie.
set.seed(3)
bases <- c(runif(12), 1 + runif(4) / 1e6, runif(4) * 1e40, runif(4) / 1e40)
exponents <- c(runif(12, -9, 9), runif(4) * 1e8, runif(8, -7, 7))
writeLines(sprintf("%a", bases^exponents))
print(c(4^1.5, 0.0625^-0.25, 1024^0.1, 9^2.5, 2^1023.5, 2^1024.5, 2^-1073.5, Inf^0.3, 0.5^Inf, 1e-310^0.25))
print(c(4^1.5, 0.0625^-0.25, 9^2.5) == c(8, 2, 243))

# So do exp() and log(), one at a time and on vectors.
x <- c(runif(16, 0, 4), 1 + rnorm(4) / 100, 1, 2, 10, 1e-305, 1e305)
writeLines(sprintf("%a %a %a", log(x), exp(x), exp(-x * 170)))
total <- 0
for (i in 1:100) total <- exp(log(total + i / 7) - 1)
writeLines(sprintf("%a", total))
print(c(exp(c(-Inf, 0, 709.7, 710, -745, NA, NaN)), log(c(0, 1, Inf, NA, NaN))))
