# Evolves an R expression that fits data, simplifying candidates and turning the winner into a function.
set.seed(1515)
observations <- list(u = runif(60, -2, 2), v = runif(60, -2, 2))
target <- with(observations, u^2 * v - 3 * sin(v) + 2)
arity <- c("+" = 2, "-" = 2, "*" = 2, sin = 1, cos = 1)

random_expression <- function(depth) {
  if (depth == 0 || runif(1) < 0.2) {
    return(if (runif(1) < 0.7) as.name(sample(names(observations), 1)) else as.numeric(sample(0:4, 1)))
  }
  operator <- sample(names(arity), 1)
  as.call(c(as.name(operator), lapply(seq_len(arity[[operator]]), function(i) random_expression(depth - 1))))
}

paths <- function(expr, prefix = integer()) {
  if (!is.call(expr)) return(list(prefix))
  below <- lapply(seq_along(expr)[-1], function(i) paths(expr[[i]], c(prefix, i)))
  c(list(prefix), unlist(below, recursive = FALSE))
}
random_path <- function(expr) sample(paths(expr), 1)[[1]]
random_part <- function(expr) {
  path <- random_path(expr)
  if (length(path)) expr[[path]] else expr
}
graft <- function(expr, part) {
  path <- random_path(expr)
  if (length(path) == 0) return(bquote(.(expr) + .(part)))
  expr[[path]] <- part
  expr
}

simplify <- function(expr) {
  if (!is.call(expr)) return(expr)
  args <- lapply(as.list(expr)[-1], simplify)
  expr <- as.call(c(expr[[1]], args))
  if (length(all.vars(expr)) == 0) return(round(eval(expr), 2))
  equals <- function(i, number) identical(args[[i]], number)
  switch(as.character(expr[[1]]),
    "+" = if (equals(1, 0)) args[[2]] else if (equals(2, 0)) args[[1]] else expr,
    "-" = if (identical(args[[1]], args[[2]])) 0 else if (equals(2, 0)) args[[1]] else expr,
    "*" = if (equals(1, 0) || equals(2, 0)) 0 else if (equals(1, 1)) args[[2]] else expr,
    expr
  )
}

penalty <- function(expr) round(mean((eval(expr, observations) - target)^2) + 0.01 * length(all.names(expr)), 6)

generations <- 20
population <- replicate(200, random_expression(4), simplify = FALSE)
for (generation in seq_len(generations)) {
  population <- population[!duplicated(vapply(population, deparse1, ""))]
  scores <- vapply(population, penalty, numeric(1))
  champion <- population[[which.min(scores)]]
  if (generation %% 5 == 0) cat(sprintf("generation %d: %.3f\n", generation, min(scores)))
  pick <- function() {
    rivals <- sample(length(population), 4)
    population[[rivals[which.min(scores[rivals])]]]
  }
  population <- c(list(champion), replicate(199, simplify = FALSE, {
    part <- if (runif(1) < 0.7) random_part(pick()) else random_expression(2)
    simplify(graft(pick(), part))
  }))
}

renamed <- do.call(substitute, list(champion, list(u = quote(speed), v = quote(angle))))
model <- as.function(c(alist(speed = , angle = 0), renamed))
slope <- model
body(slope) <- D(renamed, "speed")
cat(deparse1(body(model)), "\n")
cat("At (1, 1): value", round(model(1, 1), 4), "and slope", round(slope(1, 1), 4), "\n")
