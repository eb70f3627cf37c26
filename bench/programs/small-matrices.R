# Charged particles whose forces are whole-matrix expressions, and a Kalman filter.
set.seed(1)
count <- 6
place <- matrix(runif(count * 3), count)
speed <- matrix(0, count, 3)
charge <- runif(count)

push <- function(step) {
  dx <- outer(place[, 1], place[, 1], "-")
  dy <- outer(place[, 2], place[, 2], "-")
  dz <- outer(place[, 3], place[, 3], "-")
  distance <- sqrt(dx * dx + dy * dy + dz * dz)
  strength <- (charge %o% charge) / distance^3
  diag(strength) <- 0
  force <- cbind(rowSums(dx * strength), rowSums(dy * strength), as.vector((dz * strength) %*% rep(1, count)))
  speed <<- speed + step * (force - place)
  place <<- place + step * speed
}

for (i in 1:25000) push(0.0001)
print(round(place, 4))

motion <- matrix(c(1, 0, 0.1, 1), 2)
sensor <- matrix(c(1, 0), 1)
noise <- diag(0.01, 2)
state <- matrix(0, 2, 1)
spread <- diag(2)
for (reading in sin(seq_len(50000) / 100)) {
  state <- motion %*% state
  spread <- motion %*% spread %*% t(motion) + noise
  gain <- spread %*% t(sensor) %*% solve(sensor %*% spread %*% t(sensor) + 0.5)
  state <- state + gain %*% (reading - sensor %*% state)
  spread <- (diag(2) - gain %*% sensor) %*% spread
}
print(round(state, 5))

points <- lapply(1:5, function(i) runif(3))
for (i in 1:8000) {
  pulls <- lapply(points, function(p) Reduce(`+`, lapply(points, function(q) (q - p) / (1 + sum((q - p)^2)))))
  points <- mapply(function(p, pull) p + 1e-5 * pull, points, pulls, SIMPLIFY = FALSE)
}
print(round(points[[1]], 5))
