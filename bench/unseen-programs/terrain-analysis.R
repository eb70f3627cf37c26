# Generates a height map, erodes it, shades it and classifies the land, with whole-matrix operations.
set.seed(1717)
size <- 400
axis <- seq(0, 1, length.out = size)

noise_layer <- function(cells) {
  knots <- matrix(rnorm((cells + 1)^2), cells + 1)
  stretch <- function(values) approx(seq(0, 1, length.out = cells + 1), values, axis)$y
  t(apply(apply(knots, 2, stretch), 1, stretch))
}
island <- outer(axis, axis, function(x, y) exp(-6 * ((x - 0.5)^2 + (y - 0.5)^2)))
height <- 900 * island - 200 + Reduce(`+`, lapply(2^(2:6), function(cells) 500 / cells * noise_layer(cells)))

shift <- function(m, down, right) {
  clamp <- function(i) pmin(pmax(i, 1), size)
  m[clamp(seq_len(size) - down), clamp(seq_len(size) - right)]
}
directions <- list(c(1, 0), c(-1, 0), c(0, 1), c(0, -1))

erode <- function(height, stable = 4) {
  change <- 0
  for (d in directions) {
    drop <- height - shift(height, d[1], d[2])
    change <- change - 0.1 * sign(drop) * pmax(abs(drop) - stable, 0)
  }
  height + change
}

volume <- sum(height)
rounds <- 220
for (i in seq_len(rounds)) height <- erode(height)
cat("Volume conserved:", isTRUE(all.equal(volume, sum(height))), "\n")

east <- (shift(height, 0, -1) - shift(height, 0, 1)) / 60
north <- (shift(height, 1, 0) - shift(height, -1, 0)) / 60
slope <- atan(sqrt(east^2 + north^2))
shade <- cos(pi / 4) * cos(slope) + sin(pi / 4) * sin(slope) * cos(3 * pi / 4 - atan2(north, -east))
peaks <- Reduce(`&`, lapply(directions, function(d) height > shift(height, d[1], d[2]) + 0.5))
land <- height > 0
cat(sprintf("Land %.1f%%, %d peaks, highest %.1f m\n", 100 * mean(land), sum(peaks & land), max(height)))

features <- scale(cbind(height = height[land], slope = slope[land], shade = shade[land]))
centres <- features[sample(nrow(features), 5), ]
for (i in 1:15) {
  distances <- sweep(-2 * features %*% t(centres), 2, rowSums(centres^2), "+")
  zone <- max.col(-distances, ties.method = "first")
  centres <- rowsum(features, zone) / tabulate(zone)
}
print(cbind(round(centres, 2), cells = tabulate(zone)))
print(round(quantile(slope[land] * 180 / pi, c(0.1, 0.5, 0.9)), 2))
