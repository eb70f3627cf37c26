# Templates in which `{blue some text}` applies the function `blue` to the text.

glue_col <- function(..., .envir = parent.frame(), .na = "NA", .literal = FALSE) {
  glue(..., .envir = .envir, .na = .na, .literal = .literal, .transformer = .styleTransformer(.literal))
}

glue_data_col <- function(.x, ..., .envir = parent.frame(), .na = "NA", .literal = FALSE) {
  transformer <- .styleTransformer(.literal)
  glue_data(.x, ..., .envir = .envir, .na = .na, .literal = .literal, .transformer = transformer)
}

.styleTransformer <- function(literal) {
  function(text, envir) {
    code <- tryCatch(parse(text = text, keep.source = FALSE), error = identity)
    if (!inherits(code, "error")) return(eval(code, envir))
    parts <- regmatches(text, regexec("^([[:alnum:]_]+)[[:space:]](.+)", text))[[1L]]
    if (length(parts) == 0L) stop(code)
    style <- get0(parts[[2L]], envir, mode = "function") %||% getExportedValue("crayon", parts[[2L]])
    style(glue_col(parts[[3L]], .envir = envir, .literal = literal))
  }
}
