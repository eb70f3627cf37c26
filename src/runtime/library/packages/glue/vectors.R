# The class of glue's results, and the functions that join and quote them.

as_glue <- function(x, ...) {
  UseMethod("as_glue")
}

as_glue.default <- function(x, ...) {
  as_glue(as.character(x))
}

as_glue.character <- function(x, ...) {
  class(x) <- c("glue", "character")
  x
}

as.character.glue <- function(x, ...) {
  unclass(x)
}

print.glue <- function(x, ..., sep = "\n") {
  if (length(x) > 0L) {
    cat(x, ..., sep = sep)
  }
  invisible(x)
}

`[.glue` <- function(x, i, ...) {
  as_glue(NextMethod())
}

`[[.glue` <- function(x, i, ...) {
  as_glue(NextMethod())
}

`+.glue` <- function(e1, e2) {
  glue(e1, e2, .envir = parent.frame())
}

glue_collapse <- function(x, sep = "", width = Inf, last = "") {
  count <- length(x)
  if (count == 0L) {
    return(as_glue(character()))
  }
  if (anyNA(x)) {
    return(as_glue(NA_character_))
  }
  text <- if (nzchar(last) && count > 1L) {
    paste0(paste(x[-count], collapse = sep), last, x[count])
  } else {
    paste(x, collapse = sep)
  }
  if (nchar(text, "width") > width) {
    text <- paste0(substr(text, 1L, width - 3L), "...")
  }
  as_glue(text)
}

single_quote <- function(x) {
  encodeString(x, quote = "'", na.encode = FALSE)
}

double_quote <- function(x) {
  encodeString(x, quote = "\"", na.encode = FALSE)
}

backtick <- function(x) {
  encodeString(x, quote = "`", na.encode = FALSE)
}
