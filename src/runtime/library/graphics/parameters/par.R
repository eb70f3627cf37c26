# The graphical parameters. A device keeps them in a list, called `p` throughout, along with dotted fields
# that par() does not show.

.defaultParameters <- list(
  xlog = FALSE, ylog = FALSE, adj = 0.5, ann = TRUE, ask = FALSE, bg = "transparent", bty = "o", cex = 1,
  cex.axis = 1, cex.lab = 1, cex.main = 1.2, cex.sub = 1, cin = NA, col = "black", col.axis = "black",
  col.lab = "black", col.main = "black", col.sub = "black", cra = NA, crt = 0, csi = NA, cxy = NA, din = NA,
  err = 0L, family = "", fg = "black", fig = c(0, 1, 0, 1), fin = c(7, 7), font = 1L, font.axis = 1L,
  font.lab = 1L, font.main = 2L, font.sub = 1L, lab = c(5L, 5L, 7L), las = 0L, lend = "round", lheight = 1,
  ljoin = "round", lmitre = 10, lty = "solid", lwd = 1, mai = numeric(4L), mar = c(5.1, 4.1, 4.1, 2.1),
  mex = 1, mfcol = c(1L, 1L), mfg = c(1L, 1L, 1L, 1L), mfrow = c(1L, 1L), mgp = c(3, 1, 0), mkh = 0.001,
  new = FALSE, oma = numeric(4L), omd = c(0, 1, 0, 1), omi = numeric(4L), page = TRUE, pch = 1L,
  pin = numeric(2L), plt = numeric(4L), ps = 12L, pty = "m", smo = 1, srt = 0, tck = NA_real_, tcl = -0.5,
  usr = c(0, 1, 0, 1), xaxp = c(0, 1, 5), xaxs = "r", xaxt = "s", xpd = FALSE, yaxp = c(0, 1, 5), yaxs = "r",
  yaxt = "s", ylbias = 0.2
)

.readOnlyParameters <- c("cin", "cra", "csi", "cxy", "din", "page")

# Each region can be given in several ways. The way last used decides, and the others follow from it.
.regionOf <- c(
  oma = "outer", omi = "outer", omd = "outer", fig = "figure", fin = "figure", mar = "margin", mai = "margin",
  plt = "plot", pin = "plot"
)

.initialParameters <- function(size, pointsize, bg, fg, family, resolution) {
  p <- .defaultParameters
  p$din <- size
  p$ps <- as.integer(pointsize)
  p$cin <- c(0.9, 1.2) * pointsize / 72
  p$cra <- p$cin * resolution
  p$bg <- grDevices:::.colourNames(bg)
  p$fg <- p$col <- grDevices:::.colourNames(fg)
  p$.deviceFamily <- family
  p$.given <- c(outer = "oma", figure = "layout", margin = "mar", plot = "margins")
  p$.started <- FALSE
  p$.baseCex <- p$cex
  .arrange(.withLayout(p, matrix(1L)))
}

.isValidParameter <- function(name, value) {
  isAmong <- function(...) is.character(value) && substr(value, 1L, 1L) %in% c(...)
  switch(name,
    bty = isAmong("o", "O", "l", "L", "7", "c", "C", "[", "]", "u", "U", "n"),
    xaxs = , yaxs = isAmong("r", "i"),
    xaxt = , yaxt = isAmong("s", "l", "t", "n"),
    pty = isAmong("m", "s"),
    las = value %in% 0:3,
    mar = , mai = , oma = , omi = is.numeric(value) && all(is.finite(value) & value >= 0),
    cex = , mex = , mfrow = , mfcol = is.numeric(value) && all(is.finite(value) & value > 0),
    fig = , omd = is.numeric(value) && all(value >= 0 & value <= 1) && all(.boxSize(value) > 0),
    usr = is.numeric(value) && all(is.finite(value)) && all(.boxSize(value) != 0),
    pch = , family = , xpd = , tck = , tcl = TRUE,
    is.character(.defaultParameters[[name]]) || !anyNA(suppressWarnings(as.double(value)))
  )
}

# The value as par() gives it back.
.parameterValue <- function(name, value, call) {
  default <- .defaultParameters[[name]]
  if (length(value) != length(default) && !(name == "mfg" && length(value) == 2L)) {
    stop(simpleError(sprintf("graphical parameter \"%s\" has the wrong length", name), call))
  }
  if (!.isValidParameter(name, value)) {
    stop(simpleError(sprintf("invalid value specified for graphical parameter \"%s\"", name), call))
  }
  if (name %in% c("bg", "fg") || startsWith(name, "col")) return(grDevices:::.colourNames(value, call))
  switch(name,
    pch = if (is.character(value)) substr(value, 1L, 1L) else as.integer(value),
    lty = .lineTypeNames(value),
    lend = .lineStyleName(value, .lineEnds, "end"),
    ljoin = .lineStyleName(value, .lineJoins, "join"),
    as.vector(value, typeof(default))
  )
}

.setParameter <- function(p, name, value, call) {
  if (name == "new" && value && !p$.started) {
    warning(simpleWarning("calling par(new=TRUE) with no plot", call))
    return(p)
  }
  p[[name]] <- value
  if (name %in% c("fig", "fin")) p <- .withLayout(p, matrix(1L))
  if (name %in% names(.regionOf)) p$.given[[.regionOf[[name]]]] <- name
  if (name %in% c("mar", "mai", "pty")) p$.given[["plot"]] <- "margins"
  if (name %in% c("oma", "omi", "omd")) p$.figure <- max(p$.layout$cells)
  switch(name,
    fg = p$col <- value,
    bg = p$new <- FALSE,
    tck = p$tcl <- if (!is.na(value)) NA_real_ else if (is.na(p$tcl)) -0.5 else p$tcl,
    tcl = p$tck <- if (!is.na(value)) NA_real_ else if (is.na(p$tck)) -0.01 else p$tck,
    usr = p <- .withTicks(p),
    mfrow = , mfcol = p <- .withGrid(p, matrix(seq_len(prod(value)), value[1L], byrow = name == "mfrow")),
    mfg = p <- .withFigureAt(p, value, call)
  )
  if (name %in% c(names(.regionOf), "mfrow", "mfcol", "mfg", "mex")) .arrange(p) else p
}

.setParameters <- function(p, values, call) {
  for (i in seq_along(values)) {
    name <- names(values)[i]
    if (name %in% .readOnlyParameters) {
      warning(simpleWarning(sprintf("graphical parameter \"%s\" cannot be set", name), call))
    } else if (name %in% names(.defaultParameters)) {
      p <- .setParameter(p, name, .parameterValue(name, values[[i]], call), call)
    } else {
      .warnNotParameter(name, call)
    }
  }
  .storeParameters(p)
}

.warnNotParameter <- function(name, call) {
  warning(simpleWarning(sprintf("\"%s\" is not a graphical parameter", name), call))
}

par <- function(..., no.readonly = FALSE) {
  args <- list(...)
  # Drawing functions ask for these in their defaults, so they skip the general case.
  if (length(args) == 1L && is.null(names(args)) && is.character(..1) && length(..1) == 1L) {
    switch(..1, col = , fg = , bg = , pch = , cex = , lty = , lwd = return(.parameters()[[..1]]))
  }
  if (length(args) == 0L) {
    args <- as.list(setdiff(names(.defaultParameters), if (no.readonly) .readOnlyParameters))
  } else if (is.null(names(args)) && all(vapply(args, is.character, NA))) {
    args <- as.list(unlist(args))
  } else if (is.null(names(args)) && length(args) == 1L && (is.list(args[[1L]]) || is.null(args[[1L]]))) {
    args <- as.list(args[[1L]])
  }
  p <- .parameters()
  p$cxy <- p$cin / p$pin * abs(diff(p$usr)[c(1L, 3L)])
  p$page <- .needsPage(p)
  asked <- if (is.null(names(args))) character(length(args)) else names(args)
  isSet <- nzchar(asked)
  for (i in which(!isSet)) {
    if (is.character(args[[i]])) {
      asked[i] <- args[[i]][1L]
    } else {
      warning(sprintf("argument %d does not name a graphical parameter", i))
    }
  }
  for (name in setdiff(asked[!isSet], c(names(.defaultParameters), ""))) .warnNotParameter(name, sys.call())
  old <- p[names(.defaultParameters)][asked]
  names(old) <- asked
  if (!any(isSet)) return(if (length(old) == 1L) old[[1L]] else old)
  .setParameters(p, args[isSet], sys.call())
  invisible(old)
}
