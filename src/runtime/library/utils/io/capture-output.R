capture.output <- function(..., file = NULL, append = FALSE, type = c("output", "message"),
                           split = FALSE) {
  type <- match.arg(type)
  collects <- is.null(file)
  if (collects) {
    file <- textConnection(NULL, "w")
    owned <- TRUE
  } else if (is.character(file)) {
    file <- file(file, if (append) "a" else "w")
    owned <- TRUE
  } else if (inherits(file, "connection")) {
    owned <- !isOpen(file)
    if (owned) open(file, if (append) "a" else "w")
  } else {
    stop("'file' must be NULL, a character string or a connection")
  }
  if (split && type == "message") stop("cannot split the message connection")
  .divert(file, type, split, temporary = TRUE)
  on.exit({
    .divert(NULL, type)
    if (owned) close(file)
  })
  for (i in seq_len(...length())) {
    result <- withVisible(...elt(i))
    if (result$visible) print(result$value)
  }
  if (!collects) return(invisible(NULL))
  if (isIncomplete(file)) writeLines("", file)
  textConnectionValue(file)
}
