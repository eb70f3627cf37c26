# Box plots.

boxplot <- function(x, ...) UseMethod("boxplot")

.boxSummaries <- function(groups, range, names) {
  summaries <- lapply(groups, function(group) grDevices::boxplot.stats(unclass(group), range))
  field <- function(name) lapply(unname(summaries), `[[`, name)
  list(
    stats = matrix(unlist(field("stats")), 5L), n = as.double(unlist(field("n"))),
    conf = matrix(unlist(field("conf")), 2L), out = c(numeric(), unlist(field("out"))),
    group = as.double(rep(seq_along(groups), lengths(field("out")))), names = names
  )
}

boxplot.default <- function(x, ..., range = 1.5, width = NULL, varwidth = FALSE, notch = FALSE,
                            outline = TRUE, names, plot = TRUE, border = par("fg"), col = "lightgray",
                            log = "", pars = list(boxwex = 0.8, staplewex = 0.5, outwex = 0.5), ann = !add,
                            horizontal = FALSE, add = FALSE, at = NULL) {
  args <- list(...)
  isNamed <- if (is.null(base::names(args))) logical(length(args)) else nzchar(base::names(args))
  groups <- if (is.list(x)) x else c(list(x), args[!isNamed])
  if (length(groups) == 0L) stop("invalid first argument")
  if (missing(names)) names <- base::names(groups) %||% seq_along(groups)
  result <- .boxSummaries(groups, range, as.character(names))
  if (!plot) return(result)
  if (is.null(pars$boxfill) && is.null(args$boxfill)) pars$boxfill <- col
  draw <- function(...) {
    bxp(replace(result, "names", list(names)),
      notch = notch, width = width, varwidth = varwidth, log = log, border = border, pars = pars,
      outline = outline, horizontal = horizontal, add = add, ann = ann, at = at, ...
    )
  }
  do.call(draw, args[isNamed], quote = TRUE)
  invisible(result)
}

boxplot.matrix <- function(x, use.cols = TRUE, ...) {
  groups <- split(c(x), if (use.cols) col(x) else row(x))
  names(groups) <- dimnames(x)[[1L + use.cols]] %||% names(groups)
  invisible(boxplot(groups, ...))
}

boxplot.formula <- function(formula, data = NULL, ..., subset, na.action = NULL,
                            xlab = titles[[1L + horizontal]], ylab = titles[[2L - horizontal]], add = FALSE,
                            ann = !add, horizontal = FALSE, drop = FALSE, sep = ".", lex.order = FALSE) {
  if (length(formula) != 3L) stop("'formula' missing or incorrect")
  frame <- .formulaFrame(match.call(), parent.frame(), na.action = na.action)
  titles <- list(paste(names(frame)[-1L], collapse = " : "), names(frame)[1L])
  groups <- split(frame[[1L]], frame[-1L], drop = drop, sep = sep, lex.order = lex.order)
  boxplot(groups, xlab = xlab, ylab = ylab, add = add, ann = ann, horizontal = horizontal, ...)
}

# Gives a function that looks up a setting of box `i`, such as "lty" for the part "whisk".
.boxSettings <- function(pars, border) {
  p <- .parameters()
  defaults <- list(
    lty = p$lty, lwd = p$lwd, col = border, pch = p$pch, cex = p$cex, bg = NA, whisklty = "dashed",
    outlty = "blank", medpch = NA, medlwd = 3 * (pars[["lwd"]] %||% p$lwd), boxfill = NA, boxwex = 0.8,
    staplewex = 0.5, outwex = 0.5
  )
  function(i, part, setting) {
    own <- paste0(part, setting)
    general <- if (setting != "col" && !own %in% c("medlwd", "medpch", "outlty")) pars[[setting]]
    .cycled(Find(length, list(pars[[own]], general, defaults[[own]], defaults[[setting]])), i)
  }
}

# `notch` is the ends of the notch, or NULL. `waist` is the share of the box's width that the notch leaves.
.drawBox <- function(at, half, stats, notch, waist, outliers, horizontal, setting) {
  line <- function(part, across, values, ...) {
    style <- lapply(c(lty = "lty", lwd = "lwd", col = "col"), setting, part = part)
    .oriented(lines, horizontal, at + across, values, lty = style$lty, lwd = style$lwd, col = style$col, ...)
  }
  mark <- function(part, values) {
    .oriented(points, horizontal, rep(at, length(values)), values,
      pch = setting(part, "pch"), cex = setting(part, "cex"), col = setting(part, "col"),
      bg = setting(part, "bg"), lwd = setting(part, "lwd")
    )
  }
  rungs <- function(part, values) {
    line(part, rep(c(-half, half, NA) * setting(part, "wex"), length(values)), rep(values, each = 3L))
  }
  if (is.null(notch)) waist <- 1
  side <- c(stats[2L], notch[1L], stats[3L], notch[2L], stats[4L])
  reach <- half * if (is.null(notch)) c(1, 1, 1) else c(1, 1, waist, 1, 1)
  .oriented(polygon, horizontal, at + c(-reach, rev(reach)), c(side, rev(side)),
    col = setting("box", "fill"), border = setting("box", "col"), lty = setting("box", "lty"),
    lwd = setting("box", "lwd")
  )
  line("med", c(-half, half) * waist, stats[c(3L, 3L)], lend = "butt")
  mark("med", stats[3L])
  line("whisk", numeric(5L), stats[c(1L, 2L, NA, 5L, 4L)])
  rungs("staple", stats[c(1L, 5L)])
  if (setting("out", "lty") != "blank") rungs("out", outliers)
  mark("out", outliers)
}

.axisSettings <- c(
  "xaxt", "yaxt", "xaxp", "yaxp", "las", "cex.axis", "col.axis", "font.axis", "mgp", "tcl", "tck"
)
.titleSettings <- c(
  "main", "sub", "xlab", "ylab", "mgp",
  outer(c("cex", "col", "font"), c("main", "sub", "lab"), paste, sep = ".")
)

bxp <- function(z, notch = FALSE, width = NULL, varwidth = FALSE, outline = TRUE, notch.frac = 0.5,
                warnN = TRUE, log = "", border = par("fg"), pars = NULL, frame.plot = axes,
                horizontal = FALSE, ann = TRUE, add = FALSE, at = NULL, show.names = NULL, ...) {
  pars <- as.list(pars)
  pars[...names()] <- list(...)
  count <- ncol(z$stats)
  if (is.null(at)) at <- seq_len(count)
  if (length(at) != count) stop(sprintf("'at' must have same length as 'z$n', i.e. %d", count))
  if (!add) {
    values <- pars$ylim %||% range(z$stats, if (outline) z$out, if (notch) z$conf, finite = TRUE)
    plot.new()
    .oriented(plot.window, horizontal, pars$xlim %||% (range(at) + c(-0.5, 0.5)), values,
      log = log, xaxs = pars$xaxs, yaxs = pars$yaxs
    )
  }
  if (!is.null(width) && (length(width) != count || !isTRUE(all(width > 0)))) stop("invalid boxplot widths")
  if (is.null(width) && varwidth) width <- sqrt(z$n)
  shares <- if (is.null(width)) rep(if (count == 1L) 0.5 else 1, count) else width / max(width)
  settings <- .boxSettings(pars, border)
  for (i in which(!is.na(colSums(z$stats)))) {
    setting <- function(part, name) settings(i, part, name)
    half <- shares[i] * setting("box", "wex") / 2
    outliers <- if (outline) z$out[z$group == i] else numeric()
    .drawBox(at[i], half, z$stats[, i], if (notch) z$conf[, i], notch.frac, outliers, horizontal, setting)
  }
  if (notch && warnN && any(z$conf[1L, ] < z$stats[2L, ] | z$conf[2L, ] > z$stats[4L, ], na.rm = TRUE)) {
    warning("some notches went outside hinges ('box'): maybe set notch=FALSE")
  }
  among <- function(settings) pars[names(pars) %in% c(settings, "family")]
  axes <- pars$axes %||% TRUE
  if (axes && (show.names %||% (count > 1L))) {
    do.call("axis", c(list(1L + horizontal, at = at, labels = z$names), among(.axisSettings)), quote = TRUE)
  }
  if (axes) do.call("axis", c(list(2L - horizontal), among(.axisSettings)))
  if (ann) do.call("title", among(.titleSettings), quote = TRUE)
  if (frame.plot) box(bty = pars$bty)
  invisible(at)
}
