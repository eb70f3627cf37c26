# Powers with exponents that are not whole agree with R's to the last bit, but for a rare near tie.
set.seed(3)
bases <- c(runif(12), 1 + runif(4) / 1e6, runif(4) * 1e40, runif(4) / 1e40)
exponents <- c(runif(12, -9, 9), runif(4) * 1e8, runif(8, -7, 7))
writeLines(sprintf("%a", bases^exponents))
print(c(4^1.5, 0.0625^-0.25, 1024^0.1, 9^2.5, 2^1023.5, 2^1024.5, 2^-1073.5, Inf^0.3, 0.5^Inf, 1e-310^0.25))
print(c(4^1.5, 0.0625^-0.25, 9^2.5) == c(8, 2, 243))
