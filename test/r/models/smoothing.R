fft(1:8)
round(fft(c(2, 1, 5, 3, 3, 8, 1), inverse = TRUE), 6)
round(fft(matrix(c(1:5, 9), 2)), 6)
round(convolve(1:3, c(0, 1, 0.5), type = "open"), 6)
round(convolve(1:5, c(1, 2), type = "filter"), 6)
nextn(c(13, 1001))
filter(1:8, rep(1 / 4, 4))
filter(c(1, NA, 3:6), c(1, 2), sides = 1, circular = TRUE)
filter(1:5, c(0.5, 0.1), "recursive", init = 1:2)
embed(1:5, 3)
toeplitz(1:3)
decompose(AirPassengers, "multiplicative")$figure
for (kernel in c("gaussian", "epanechnikov", "triangular", "biweight", "cosine", "optcosine")) {
  print(suppressWarnings(density(cars$dist, kernel = kernel, n = 5, cut = 0, old.coords = TRUE))$y)
}
c(bw.nrd0(cars$dist), bw.nrd(cars$dist), density(c(1, NA, 4, 9), adjust = 2, na.rm = TRUE)$bw)
lowess(cars)$y
head(lowess(mtcars$wt, mtcars$mpg, f = 0.3, delta = 0.5)$y)
acf(cars$dist, plot = FALSE)
acf(AirPassengers, 3, "covariance", plot = FALSE)
pacf(cars$dist, 4, plot = FALSE)
ccf(cars$speed, cars$dist, 2, plot = FALSE)
Box.test(cars$dist, 3, "Ljung")
acf(cars$dist, plot = FALSE)[c(1, 3)]
