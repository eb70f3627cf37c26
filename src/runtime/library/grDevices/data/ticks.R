# Where an axis has its ticks. An "axp" is the first tick, the last, and a count, as in par("xaxp").

.linearAxp <- function(low, high, intervals) {
  ticks <- as.double(pretty(c(low, high), intervals, min.n = 1L, high.u.bias = 0.8, u5.bias = 1.7))
  slack <- 1e-10 * (ticks[2L] - ticks[1L])
  if (length(ticks) > 2L && ticks[1L] < low - slack) ticks <- ticks[-1L]
  if (length(ticks) > 2L && ticks[length(ticks)] > high + slack) ticks <- ticks[-length(ticks)]
  c(ticks[1L], ticks[length(ticks)], length(ticks) - 1L)
}

# A count of 1, 2 or 3 is the ticks in a decade. A negative one asks for linear ticks.
.logAxp <- function(low, high, intervals) {
  powers <- c(ceiling(low), floor(high))
  if (powers[2L] <= powers[1L] && high - low > 1) powers <- c(ceiling(low - 0.5), floor(high + 0.5))
  decades <- powers[2L] - powers[1L]
  if (decades <= 0) return(.linearAxp(10^low, 10^high, intervals) * c(1, 1, -1))
  c(10^powers, if (decades <= 2) 3 else if (decades == 3) 2 else 1)
}

.axp <- function(usr, intervals, log) {
  axp <- (if (log) .logAxp else .linearAxp)(min(usr), max(usr), intervals)
  if (usr[1L] > usr[2L]) axp[c(2L, 1L, 3L)] else axp
}

.axisPars <- function(usr, nintLog = NULL, log = TRUE) {
  axp <- .axp(usr, if (is.null(nintLog)) 5L else nintLog, log)
  list(axp = axp[1:2], n = as.integer(axp[3L]))
}

.logTicks <- function(usr, axp, intervals) {
  ends <- sort(log10(axp[1:2]))
  low <- min(usr, ends)
  ticks <- if (axp[3L] == 1) {
    10^seq(floor(ends[1L] + 1e-10), max(usr) + 1, by = max(1, trunc(diff(ends) / intervals)))
  } else {
    c(outer(if (axp[3L] == 2) c(1, 5) else c(1, 2, 5), 10^(floor(low):ceiling(max(usr)))))
  }
  ticks <- ticks[ticks >= 10^low * (1 - 1e-12) & ticks <= 10^max(usr) * (1 + 1e-12)]
  if (usr[1L] > usr[2L]) rev(ticks) else ticks
}

axisTicks <- function(usr, log, axp = NULL, nint = 5) {
  if (is.null(axp)) axp <- .axp(usr, nint, log)
  if (log && axp[3L] > 0) return(.logTicks(usr, axp, nint))
  count <- max(1, trunc(abs(axp[3L]) + 0.25))
  ticks <- axp[1L] + (0:count) / count * (axp[2L] - axp[1L])
  replace(ticks, abs(ticks) < abs(axp[2L] - axp[1L]) / (100 * count), 0)
}
