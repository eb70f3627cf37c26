# `title` and `label` exist only so that calls written for graphical bars work, as in GNU R.
txtProgressBar <- function(min = 0, max = 1, initial = 0, char = "=", width = NA, title, label,
                           style = 1, file = "") {
  if (!style %in% 1:3) style <- 1
  if (max <= min) stop("must have 'max' > 'min'")
  charWidth <- nchar(char, "width")
  if (is.na(width)) width <- trunc((getOption("width") - if (style == 3) 10 else 0) / charWidth)
  current <- initial
  drawn <- 0
  percent <- -1
  isOpen <- TRUE

  update <- function(value) {
    if (!is.finite(value) || value < min || value > max) {
      return(invisible())
    }
    current <<- value
    share <- (value - min) / (max - min)
    count <- round(width * share)
    if (style == 3 && count == drawn && round(100 * share) == percent) {
      return(invisible())
    }
    percent <<- round(100 * share)
    cat(.progressText(style, char, width, drawn, count, percent), file = file)
    drawn <<- count
  }
  finish <- function() {
    if (isOpen) cat("\n", file = file)
    isOpen <<- FALSE
  }

  update(initial)
  bar <- list(getVal = function() current, up = update, kill = finish)
  structure(bar, class = "txtProgressBar")
}

# What turns a bar of `drawn` marks into one of `count`.
.progressText <- function(style, char, width, drawn, count, percent) {
  blank <- function(marks) strrep(" ", marks * nchar(char, "width"))
  if (style == 3) {
    bar <- paste0(strrep(char, count), blank(width - count))
    paste0("\r  |", blank(width), "      \r  |", bar, sprintf("| %3d%%", percent))
  } else if (count < drawn) {
    paste0("\r", blank(drawn), "\r", strrep(char, count))
  } else if (style == 2) {
    paste0("\r", strrep(char, count))
  } else {
    strrep(char, count - drawn)
  }
}

.checkProgressBar <- function(pb) {
  if (!inherits(pb, "txtProgressBar")) {
    stop(simpleError("'pb' is not from class “txtProgressBar”", sys.call(-1L)))
  }
}

getTxtProgressBar <- function(pb) {
  .checkProgressBar(pb)
  pb$getVal()
}

setTxtProgressBar <- function(pb, value, title = NULL, label = NULL) {
  .checkProgressBar(pb)
  previous <- pb$getVal()
  pb$up(value)
  invisible(previous)
}

close.txtProgressBar <- function(con, ...) {
  con$kill()
  invisible()
}
