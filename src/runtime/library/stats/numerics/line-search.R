# The line search of Moré and Thuente (1994). A trial is a list with a `step`, a `value` and a `slope`.

.wolfeSearch <- function(probe, origin, step, longest) {
  if (origin$slope >= 0) return(NULL)
  required <- 0.001 * origin$slope
  search <- list(best = origin, other = origin, isBracketed = FALSE, range = c(0, 5 * step))
  widths <- c(2, 1) * longest
  hasTurned <- FALSE
  for (attempt in 1:20) {
    trial <- probe(step)
    hasDecreased <- trial$value <= origin$value + step * required
    isLevel <- abs(trial$slope) <= -0.9 * origin$slope
    isAccepted <- hasDecreased && (isLevel || (step == longest && trial$slope <= required))
    if (isAccepted || .isSpent(search, step)) return(trial)
    hasTurned <- hasTurned || (hasDecreased && trial$slope >= 0)
    isTilted <- !hasTurned && !hasDecreased && trial$value <= search$best$value
    search <- .narrowSearch(search, trial, if (isTilted) required else 0)
    step <- search$step
    ends <- c(search$best$step, search$other$step)
    if (search$isBracketed) {
      if (abs(diff(ends)) >= 0.66 * widths[[1L]]) step <- ends[[1L]] + diff(ends) / 2
      widths <- c(widths[[2L]], abs(diff(ends)))
    }
    search$range <- if (search$isBracketed) sort(ends) else step + c(1.1, 4) * (step - ends[[1L]])
    step <- min(max(step, 0), longest)
    if (.isSpent(search, step)) step <- ends[[1L]]
  }
  NULL
}

.isSpent <- function(search, step) {
  range <- search$range
  search$isBracketed && (step <= range[[1L]] || step >= range[[2L]] || diff(range) <= 0.1 * range[[2L]])
}

# Takes in a trial and proposes the next step, judging the function less a line of slope `tilt`.
.narrowSearch <- function(search, trial, tilt) {
  tilted <- function(x) list(step = x$step, value = x$value - x$step * tilt, slope = x$slope - tilt)
  best <- tilted(search$best)
  latest <- tilted(trial)
  isHigher <- latest$value > best$value
  hasFlipped <- latest$slope * sign(best$slope) < 0
  search$step <- if (isHigher) {
    .stepBackFrom(latest, best)
  } else if (hasFlipped) {
    .furthestFrom(latest$step, c(.secantStep(latest, best), .cubicStep(latest, best)))
  } else {
    .stepBeyond(latest, best, tilted(search$other), search)
  }
  if (isHigher) search$other <- trial else if (hasFlipped) search$other <- search$best
  if (!isHigher) search$best <- trial
  search$isBracketed <- search$isBracketed || isHigher || hasFlipped
  search
}

.furthestFrom <- function(origin, steps) steps[[which.max(abs(steps - origin))]]

.secantStep <- function(a, b) a$step + a$slope / (a$slope - b$slope) * (b$step - a$step)

# The minimum of the cubic through two trials, or NA if it has none.
.cubicStep <- function(a, b) {
  theta <- 3 * (a$value - b$value) / (b$step - a$step) + a$slope + b$slope
  discriminant <- theta^2 - a$slope * b$slope
  if (discriminant < 0) return(NA_real_)
  gamma <- sign(b$step - a$step) * sqrt(discriminant)
  a$step + (gamma - a$slope + theta) / (gamma - a$slope + gamma + b$slope) * (b$step - a$step)
}

.stepBackFrom <- function(latest, best) {
  span <- latest$step - best$step
  cubic <- .cubicStep(best, latest)
  quadratic <- best$step + best$slope / ((best$value - latest$value) / span + best$slope) / 2 * span
  if (abs(cubic - best$step) < abs(quadratic - best$step)) cubic else (cubic + quadratic) / 2
}

.stepBeyond <- function(latest, best, other, search) {
  isForward <- latest$step > best$step
  edge <- search$range[[1L + isForward]]
  if (abs(latest$slope) >= abs(best$slope)) {
    return(if (search$isBracketed) .cubicStep(latest, other) else edge)
  }
  cubic <- .cubicStep(latest, best)
  if (!isTRUE((cubic > latest$step) == isForward)) cubic <- edge
  steps <- c(.secantStep(latest, best), cubic)
  if (!search$isBracketed) {
    return(min(max(.furthestFrom(latest$step, steps), search$range[[1L]]), search$range[[2L]]))
  }
  nearest <- steps[[which.min(abs(steps - latest$step))]]
  (if (isForward) min else max)(nearest, latest$step + 0.66 * (other$step - latest$step))
}
