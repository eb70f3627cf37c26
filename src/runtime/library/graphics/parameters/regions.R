# How a page is divided: outer margins, then figures, and in each its margins and plot region.
# A box is c(left, right, bottom, top), and margins are c(bottom, left, top, right).

.inset <- function(size, margins) c(margins[2L], size[1L] - margins[4L], margins[1L], size[2L] - margins[3L])
.boxSize <- function(box) box[c(2L, 4L)] - box[c(1L, 3L)]
.partOfBox <- function(box, part) rep(box[c(1L, 3L)], each = 2L) + rep(.boxSize(box), each = 2L) * part
.centred <- function(size, centre = c(0.5, 0.5)) rep(centre, each = 2L) + c(-0.5, 0.5) * rep(size, each = 2L)

# These are in inches.
.innerBox <- function(p) p$omd * rep(p$din, each = 2L)
.figureBox <- function(p) .partOfBox(.innerBox(p), p$fig)
.plotBox <- function(p) p$.plotBox
.pageBox <- function(p) c(0, p$din[1L], 0, p$din[2L])
.marginLine <- function(p) p$mex * p$csi

.arrangeOuter <- function(p) {
  given <- p$.given[["outer"]]
  if (given == "oma") p$omi <- p$oma * .marginLine(p)
  if (given == "omd") {
    p$omi <- c(p$omd[c(3L, 1L)], 1 - p$omd[c(4L, 2L)]) * rev(p$din)
  } else {
    p$omd <- .inset(p$din, p$omi) / rep(p$din, each = 2L)
  }
  if (given != "oma") p$oma <- p$omi / .marginLine(p)
  p
}

.arrangeFigure <- function(p) {
  inner <- .boxSize(.innerBox(p))
  given <- p$.given[["figure"]]
  if (given == "layout") p$fig <- .layoutBox(p$.layout, p$.figure, inner)
  if (given == "fin") p$fig <- .centred(p$fin / inner) else p$fin <- .boxSize(p$fig) * inner
  cells <- p$.layout$cells
  p$mfrow <- p$mfcol <- dim(cells)
  p$mfg <- c(arrayInd(match(p$.figure, cells), dim(cells)), dim(cells))
  p
}

.arrangePlot <- function(p) {
  if (p$.given[["margin"]] == "mar") p$mai <- p$mar * .marginLine(p) else p$mar <- p$mai / .marginLine(p)
  given <- p$.given[["plot"]]
  if (given == "margins") {
    p$plt <- .inset(p$fin, p$mai) / rep(p$fin, each = 2L)
    size <- .boxSize(p$plt)
    if (p$pty == "s") p$plt <- .centred(min(size * p$fin) / p$fin, p$plt[c(1L, 3L)] + size / 2)
  }
  if (given == "pin") p$plt <- .centred(p$pin / p$fin) else p$pin <- .boxSize(p$plt) * p$fin
  p$.plotBox <- .partOfBox(.figureBox(p), p$plt)
  p
}

.arrange <- function(p) {
  p$csi <- p$cex * p$cin[2L]
  .arrangePlot(.arrangeFigure(.arrangeOuter(p)))
}

.needsPage <- function(p) if (p$new) !p$.started else p$.figure == max(p$.layout$cells) || !p$.started

.runHooks <- function(name) for (hook in getHook(name)) try(match.fun(hook)())

plot.new <- function() {
  .runHooks("before.plot.new")
  p <- .parameters()
  if (.needsPage(p)) {
    .startPage(list(size = p$din, background = p$bg))
    if (!p$new) p$.figure <- 1L
  } else if (!p$new) {
    p$.figure <- p$.figure + 1L
  }
  p <- .arrange(p)
  p$.started <- TRUE
  p$new <- FALSE
  p$.clip <- NULL
  p$xlog <- p$ylog <- FALSE
  p$usr <- c(.axisRange(0:1, FALSE, p$xaxs), .axisRange(0:1, FALSE, p$yaxs))
  .storeParameters(.withTicks(p))
  if (any(.boxSize(p$omd) <= 0)) stop("outer margins too large (figure region too small)")
  if (any(p$fig < -1e-7 | p$fig > 1 + 1e-7)) stop("figure region too large")
  if (any(p$pin <= 0)) stop("figure margins too large")
  if (any(p$plt < -1e-7 | p$plt > 1 + 1e-7)) stop("plot region too large")
  .runHooks("plot.new")
  invisible()
}

frame <- function() plot.new()
