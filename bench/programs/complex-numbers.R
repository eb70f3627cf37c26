# Iterating maps of the complex plane: point by point, and a row at a time.
escape_time <- function(point, limit) {
  z <- 0i
  for (step in seq_len(limit)) {
    z <- z * z + point
    if (Mod(z) > 2) return(step)
  }
  limit
}

total <- 0
for (re in seq(-2, 0.5, length.out = 250)) {
  for (im in seq(-1.2, 1.2, length.out = 200)) total <- total + escape_time(complex(real = re, imaginary = im), 100L)
}
print(total)

newton_root <- function(z) {
  steps <- 0
  while (abs(z^3 - 1) > 1e-9 && steps < 50) {
    z <- z - (z^3 - 1) / (3 * z^2)
    steps <- steps + 1
  }
  if (Re(z) > 0) 1 else if (Im(z) > 0) 2 else 3
}

basins <- c(0, 0, 0)
for (x in 1:200) {
  for (y in 1:200) {
    basin <- newton_root((x - 100.5) / 50 + (y - 100.5) / 50 * 1i)
    basins[basin] <- basins[basin] + 1
  }
}
print(basins)

size <- 700
bounded <- 0
for (row in seq_len(size)) {
  z <- 3 * (seq_len(size) / size - 0.5) + 3i * (row / size - 0.5)
  for (step in 1:40) z <- z * z + (-0.4 + 0.6i)
  bounded <- bounded + sum(Mod(z) <= 2, na.rm = TRUE)
}
print(bounded)
