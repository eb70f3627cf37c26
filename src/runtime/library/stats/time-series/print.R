print.ts <- function(x, digits = getOption("digits"), quote = FALSE, print.gap = NULL,
                     calendar = .hasCalendar(x), ...) {
  series <- as.ts(x)
  if (!calendar) {
    shown <- function(time) if (frequency(series) == 1) format(time[1L]) else deparse(time)
    cat("Time Series:\n")
    cat("Start =", shown(start(series)), "\n")
    cat("End =", shown(end(series)), "\n")
    cat("Frequency =", deparse(frequency(series)), "\n")
  }
  table <- .preformat.ts(series, calendar, digits = digits)
  print(table, quote = quote, digits = digits, print.gap = print.gap, right = TRUE, ...)
  invisible(x)
}

.hasCalendar <- function(x) frequency(x) %in% c(4, 12) && length(start(x)) == 2L

.periodNames <- function(frequency, quarter) {
  positions <- seq_len(frequency)
  if (frequency == 12) month.abb else paste0(if (frequency == 4) quarter else "p", positions)
}

.preformat.ts <- function(x, calendar = .hasCalendar(x), ...) {
  values <- .withoutTimes(x)
  if (NCOL(x) > 1L) {
    rownames(values) <- if (calendar && frequency(x) > 1) .dateLabels(x) else format(c(time(x)))
  } else if (calendar && frequency(x) > 1) {
    values <- .calendarTable(x, format(c(values), ...))
  } else if (calendar) {
    names(values) <- c(time(x))
  }
  values
}

.dateLabels <- function(x) {
  years <- floor(c(time(x)) + .timeTolerance())
  periods <- .periodNames(frequency(x), "Q")[cycle(x)]
  if (frequency(x) == 12) paste(periods, years) else paste(years, periods)
}

# A row for each year. A series within one year shows only its own periods.
.calendarTable <- function(x, cells) {
  years <- start(x)[1L]:end(x)[1L]
  periods <- .periodNames(frequency(x), "Qtr")
  if (length(years) == 1L) {
    return(matrix(cells, 1L, dimnames = list(years, periods[cycle(x)])))
  }
  padded <- c(rep("", start(x)[2L] - 1), cells, rep("", frequency(x) - end(x)[2L]))
  matrix(padded, ncol = frequency(x), byrow = TRUE, dimnames = list(years, periods))
}
