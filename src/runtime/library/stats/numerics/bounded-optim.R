# L-BFGS-B (Byrd, Lu, Nocedal and Zhu, 1995), with the limited-memory Hessian written out in full.

.boundedQuasiNewton <- function(problem, value, gradient, control) {
  lower <- problem$lower
  upper <- problem$upper
  at <- function(x) {
    y <- value(x)
    if (!is.finite(y)) problem$complain("L-BFGS-B needs finite values of 'fn'")
    list(par = x, value = y, gradient = gradient(x))
  }
  finish <- function(code, message) c(point, list(convergence = code, message = message))
  point <- list(par = problem$start, value = 0)
  if (any(lower > upper)) return(finish(52L, "ERROR: NO FEASIBLE SOLUTION"))
  point <- at(pmin(pmax(problem$start, lower), upper))
  memory <- list()
  iterations <- 0L
  decrease <- Inf
  repeat {
    if (iterations > control$maxit) return(finish(1L, "NEW_X"))
    projected <- pmin(pmax(point$gradient, point$par - upper), point$par - lower)
    if (max(abs(projected)) <= control$pgtol) {
      return(finish(0L, "CONVERGENCE: NORM OF PROJECTED GRADIENT <= PGTOL"))
    }
    if (decrease <= control$factr * .Machine$double.eps) {
      return(finish(0L, "CONVERGENCE: REL_REDUCTION_OF_F <= FACTR*EPSMCH"))
    }
    target <- .modelMinimum(point, memory, lower, upper)
    following <- .searchTowards(at, point, target, lower, upper, iterations == 0L)
    if (is.null(following)) {
      if (length(memory) == 0L) return(finish(52L, "ERROR: ABNORMAL_TERMINATION_IN_LNSRCH"))
      memory <- list()
      next
    }
    pair <- list(step = following$par - point$par, change = following$gradient - point$gradient)
    if (sum(pair$step * pair$change) > -.Machine$double.eps * sum(pair$step * point$gradient)) {
      memory <- utils::tail(c(memory, list(pair)), control$lmm)
    }
    decrease <- (point$value - following$value) / max(abs(point$value), abs(following$value), 1)
    point <- following
    iterations <- iterations + 1L
  }
}

.rememberedHessian <- function(memory, size) {
  if (length(memory) == 0L) return(diag(size))
  newest <- memory[[length(memory)]]
  hessian <- diag(sum(newest$change^2) / sum(newest$change * newest$step), size)
  for (pair in memory) {
    image <- hessian %*% pair$step
    hessian <- hessian - tcrossprod(image) / sum(image * pair$step) +
      tcrossprod(pair$change) / sum(pair$change * pair$step)
  }
  hessian
}

# For each coordinate, how many times `direction` can be added to `x` within the bounds.
.roomAlong <- function(x, direction, lower, upper) {
  ifelse(direction == 0, Inf, (ifelse(direction < 0, lower, upper) - x) / direction)
}

# Follows the gradient, bent by the bounds, to the first minimum of the quadratic model. Then minimises the
# model over the coordinates that are still free.
.modelMinimum <- function(point, memory, lower, upper) {
  hessian <- .rememberedHessian(memory, length(point$par))
  slopesAt <- function(x) point$gradient + c(hessian %*% (x - point$par))
  advance <- function(x, direction, distance) {
    isBlocked <- .roomAlong(x, direction, lower, upper) <= distance
    ifelse(isBlocked, ifelse(direction < 0, lower, upper), x + distance * direction)
  }
  x <- point$par
  direction <- -point$gradient
  isFree <- lower < upper & (direction != 0 | (x > lower & x < upper))
  repeat {
    room <- .roomAlong(x, direction, lower, upper)
    isFree <- isFree & room > 0
    direction[!isFree] <- 0
    if (all(direction == 0)) break
    best <- max(0, -sum(slopesAt(x) * direction) / sum(direction * hessian %*% direction))
    x <- advance(x, direction, min(best, room[isFree]))
    if (best < min(room[isFree])) break
  }
  if (length(memory) == 0L || !any(isFree)) return(x)
  direction[isFree] <- -solve(hessian[isFree, isFree, drop = FALSE], slopesAt(x)[isFree], tol = 0)
  advance(x, direction, min(1, .roomAlong(x, direction, lower, upper)))
}

# NULL if no acceptable point is found.
.searchTowards <- function(at, point, target, lower, upper, isFirst) {
  direction <- target - point$par
  isBounded <- is.finite(c(lower, upper))
  longest <- if (isFirst && any(isBounded)) 1 else min(1e10, .roomAlong(point$par, direction, lower, upper))
  first <- if (isFirst && !all(isBounded)) min(1 / sqrt(sum(direction^2)), longest) else 1
  measured <- function(found, step) c(found, list(step = step, slope = sum(found$gradient * direction)))
  probe <- function(step) measured(at(if (step == 1) target else point$par + step * direction), step)
  .wolfeSearch(probe, measured(point, 0), first, longest)[names(point)]
}
