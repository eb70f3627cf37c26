menu <- function(choices, graphics = FALSE, title = NULL) {
  if (!.isAttended()) stop("menu() cannot be used non-interactively")
  if (length(title) > 0L && nzchar(title[1L])) cat(title[1L], "\n")
  cat("", paste0(format(seq_along(choices)), ": ", choices), "", sep = "\n")
  repeat {
    answer <- readline("Selection: ")
    number <- if (grepl("^[0-9]+$", answer)) as.integer(answer) else match(answer, choices)
    if (!is.na(number) && number <= length(choices)) return(number)
    cat("Enter an item from the menu, or 0 to exit\n")
  }
}

flush.console <- function() invisible()

file_test <- function(op, x, y) {
  switch(op,
    "-f" = file.exists(x) & !dir.exists(x),
    "-d" = dir.exists(x),
    "-nt" = file.exists(x) & file.exists(y) & file.mtime(x) > file.mtime(y),
    "-ot" = file.exists(x) & file.exists(y) & file.mtime(x) < file.mtime(y),
    "-x" = file.access(x, 1L) == 0L,
    "-w" = file.access(x, 2L) == 0L,
    "-r" = file.access(x, 4L) == 0L,
    .unsupported(sprintf("the test '%s' of 'file_test'", op))
  )
}

txtProgressBar <- function(min = 0, max = 1, initial = 0, char = "=", width = NA, title, label,
                           style = 1, file = "") {
  if (max <= min) stop("must have 'max' > 'min'")
  if (!style %in% 1:3) style <- 1
  char_width <- nchar(char, "width")
  if (is.na(width)) width <- trunc((getOption("width") - if (style == 3) 10 else 0) / char_width)
  value <- initial
  drawn <- 0
  shown_percent <- -1
  finished <- FALSE
  draw <- function(count, percent) {
    erased <- paste0("\r", strrep(" ", drawn * char_width))
    if (style == 3) {
      if (count == drawn && percent == shown_percent) return("")
      bar <- paste0(strrep(char, count), strrep(" ", char_width * (width - count)))
      sprintf("\r  |%s\r  |%s| %3d%%", strrep(" ", char_width * width + 6), bar, percent)
    } else if (count < drawn) {
      paste0(erased, "\r", strrep(char, count))
    } else if (style == 2) {
      paste0("\r", strrep(char, count))
    } else {
      strrep(char, count - drawn)
    }
  }
  up <- function(new_value) {
    if (!is.finite(new_value) || new_value < min || new_value > max) return(invisible())
    value <<- new_value
    share <- (value - min) / (max - min)
    cat(draw(round(width * share), round(100 * share)), file = file)
    drawn <<- round(width * share)
    shown_percent <<- round(100 * share)
  }
  kill <- function() {
    if (!finished) cat("\n", file = file)
    finished <<- TRUE
  }
  up(initial)
  structure(list(getVal = function() value, up = up, kill = kill), class = "txtProgressBar")
}

getTxtProgressBar <- function(pb) {
  if (!inherits(pb, "txtProgressBar")) stop("'pb' is not from class \"txtProgressBar\"")
  pb$getVal()
}

setTxtProgressBar <- function(pb, value, title = NULL, label = NULL) {
  previous <- getTxtProgressBar(pb)
  pb$up(value)
  invisible(previous)
}

close.txtProgressBar <- function(con, ...) {
  con$kill()
  invisible(NULL)
}
