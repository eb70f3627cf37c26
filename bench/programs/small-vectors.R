set.seed(1)
bodies <- 5
position <- matrix(runif(bodies * 3), bodies)
velocity <- matrix(0, bodies, 3)
mass <- runif(bodies)

for (step in 1:15000) {
  for (i in 1:bodies) {
    pull <- c(0, 0, 0)
    for (j in 1:bodies) {
      if (i == j) next
      offset <- position[j, ] - position[i, ]
      pull <- pull + mass[j] * offset / (sum(offset^2) + 1)^1.5
    }
    velocity[i, ] <- velocity[i, ] + 0.001 * pull
  }
  position <- position + 0.001 * velocity
}
print(round(position, 3))

rotation <- matrix(c(0.6, 0.8, -0.8, 0.6), 2)
point <- c(1, 0)
for (i in 1:300000) point <- as.vector(t(rotation) %*% point)
print(round(point, 4))
