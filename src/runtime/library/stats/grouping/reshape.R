reshape <- function(data, varying = NULL, v.names = NULL, timevar = "time", idvar = "id", ids = 1L:NROW(data),
                    times = seq_along(varying[[1L]]), drop = NULL, direction, new.row.names = NULL, sep = ".",
                    split = .nameSplitter(sep)) {
  if (missing(direction)) {
    undone <- c(long = "reshapeWide", wide = "reshapeLong") %in% names(attributes(data))
    if (sum(undone) != 1L) stop("'direction' must be specified")
    direction <- c("long", "wide")[undone]
  }
  direction <- match.arg(direction, c("wide", "long"))
  columnNames <- function(columns) if (is.numeric(columns)) names(data)[columns] else columns
  earlier <- attr(data, if (direction == "wide") "reshapeLong" else "reshapeWide")
  if (!is.null(earlier) && is.null(varying) && missing(timevar) && missing(idvar) && is.null(v.names)) {
    list2env(earlier, environment())
  } else if (is.null(varying) && direction == "long") {
    stop("no 'reshapeWide' attribute, must specify 'varying'")
  }
  if (is.matrix(varying)) {
    varying <- base::split(columnNames(c(varying)), row(varying))
  } else if (is.list(varying)) {
    varying[] <- lapply(varying, columnNames)
  } else if (!is.null(varying) && direction == "long" && is.null(v.names)) {
    varying <- .guessVarying(columnNames(varying), split, sys.call())
    v.names <- attr(varying, "v.names")
    if (missing(times)) times <- attr(varying, "times")
  } else if (!is.null(varying)) {
    if (length(varying) %% length(v.names) != 0L) {
      stop("length of 'v.names' does not evenly divide length of 'varying'")
    }
    varying <- structure(base::split(columnNames(varying), v.names), v.names = v.names)
    attr(varying, "times") <- times
  }
  force(ids)
  roles <- lapply(list(v.names = v.names, idvar = idvar, timevar = timevar), columnNames)
  layout <- c(list(varying = varying), roles)
  data <- data[setdiff(names(data), columnNames(drop))]
  result <- switch(direction,
    long = .toLong(data, layout, ids, times, sys.call()),
    wide = .toWide(data, layout, sep, sys.call())
  )
  if (!is.null(new.row.names)) row.names(result) <- new.row.names[seq_len(nrow(result))]
  result
}

.nameSplitter <- function(sep) {
  if (sep == "") return(list(regexp = "[A-Za-z][0-9]", include = TRUE))
  list(regexp = sep, include = FALSE, fixed = TRUE)
}

# Reads names such as x.1 and x.2 as a variable and a time.
.guessVarying <- function(columns, split, call) {
  parts <- if (isTRUE(split$include)) {
    end <- regexpr(split$regexp, columns, fixed = isTRUE(split$fixed))
    Map(c, substr(columns, 1L, end), substring(columns, end + 1L))
  } else {
    strsplit(columns, split$regexp, fixed = isTRUE(split$fixed))
  }
  if (max(lengths(parts)) != 2L) {
    stop(simpleError("failed to guess time-varying variables from their names", call))
  }
  variables <- vapply(parts, `[`, "", 1L, USE.NAMES = FALSE)
  times <- unique(vapply(parts, `[`, "", 2L))
  numbers <- suppressWarnings(as.numeric(times))
  groups <- base::split(columns, factor(variables, unique(variables)))
  structure(groups, v.names = unique(variables), times = if (anyNA(numbers)) times else numbers)
}

.rowKeys <- function(data, columns) do.call(paste, c(unname(as.list(data[columns])), sep = "."))

.toLong <- function(data, layout, ids, times, call) {
  complain <- function(message) stop(simpleError(message, call))
  varying <- layout$varying
  if (length(unique(lengths(varying))) != 1L) complain("'varying' arguments must be the same length")
  if (length(times) != length(varying[[1L]])) complain("'lengths(varying)' must all match 'length(times)'")
  hasIds <- all(layout$idvar %in% names(data))
  keys <- if (hasIds) .rowKeys(data, layout$idvar) else ids
  targets <- layout$v.names %||% vapply(varying, `[[`, "", 1L)
  pieces <- lapply(seq_along(times), function(i) {
    piece <- data[setdiff(names(data), unlist(varying))]
    piece[[layout$timevar]] <- times[i]
    piece[targets] <- data[vapply(varying, `[[`, "", i)]
    if (!hasIds) piece[[layout$idvar]] <- ids
    `row.names<-`(piece, paste(keys, times[i], sep = "."))
  })
  `attr<-`(do.call(rbind, pieces), "reshapeLong", layout)
}

.toWide <- function(data, layout, sep, call) {
  keys <- .rowKeys(data, layout$idvar)
  when <- data[, layout$timevar]
  times <- unique(when)
  caution <- function(...) warning(simpleWarning(sprintf(...), call))
  if (anyNA(times)) caution("there are records with missing times, which will be dropped.")
  times <- times[!is.na(times)]
  measured <- layout$v.names %||% setdiff(names(data), c(layout$timevar, layout$idvar))
  targets <- do.call(rbind, as.list(layout$varying)) %||% outer(measured, times, paste, sep = sep)
  wide <- data[!duplicated(keys), setdiff(names(data), c(layout$timevar, measured)), drop = FALSE]
  isSteady <- function(column) identical(column, column[match(keys, keys)])
  unsteady <- names(Filter(Negate(isSteady), data[names(wide)]))
  if (length(unsteady) > 0L) {
    caution("some constant variables (%s) are really varying", paste(unsteady, collapse = ","))
  }
  for (i in seq_along(times)) {
    rows <- which(when == times[i])
    if (anyDuplicated(keys[rows])) {
      caution("multiple rows match for %s=%s: first taken", layout$timevar, times[i])
    }
    wide[targets[, i]] <- data[rows[match(unique(keys), keys[rows])], measured, drop = FALSE]
  }
  record <- c(layout[c("v.names", "timevar", "idvar")], list(times = times, varying = targets))
  `attr<-`(wide, "reshapeWide", record)
}
