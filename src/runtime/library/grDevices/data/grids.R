# Values on a grid.

# The grid may come as a matrix, as a list, or in three parts.
.gridValues <- function(x, y, z) {
  call <- sys.call(-1L)
  grid <- if (is.list(x)) x else if (is.null(z)) list(z = x) else list(x = x, y = y, z = z)
  if (is.null(grid$z)) grid$z <- z
  if (!is.matrix(grid$z)) stop(simpleError("'z' must be a matrix", call))
  if (!is.numeric(grid$z) && !is.logical(grid$z)) stop(simpleError("'z' must be numeric or logical", call))
  if (is.null(grid$x)) grid$x <- seq(0, 1, length.out = nrow(grid$z))
  if (is.null(grid$y)) grid$y <- seq(0, 1, length.out = ncol(grid$z))
  if (any(diff(grid$x) <= 0) || any(diff(grid$y) <= 0)) {
    stop(simpleError("increasing 'x' and 'y' values expected", call))
  }
  grid
}
