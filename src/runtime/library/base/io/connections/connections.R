open <- function(con, ...) UseMethod("open")

close <- function(con, ...) UseMethod("close")

flush <- function(con) UseMethod("flush")

seek <- function(con, ...) UseMethod("seek")

truncate <- function(con, ...) UseMethod("truncate")

nullfile <- function() if (.onWindows()) "nul:" else "/dev/null"

print.connection <- function(x, ...) {
  if (unclass(x) %in% getAllConnections()) {
    cat("A connection with")
    print(cbind(` ` = unlist(summary(x))))
  } else {
    cat("A connection, specifically, ", paste(sQuote(class(x)[1L]), collapse = ", "), sep = "")
    cat(", but invalid.\n")
  }
  invisible(x)
}

showConnections <- function(all = FALSE) {
  ids <- getAllConnections()
  rows <- lapply(ids, function(id) unlist(summary.connection(id), use.names = FALSE))
  headings <- c("description", "class", "mode", "text", "isopen", "can read", "can write")
  table <- matrix(unlist(rows), ncol = 7L, byrow = TRUE, dimnames = list(ids, headings))
  if (all) table else table[ids > 2L & table[, "isopen"] == "opened", , drop = FALSE]
}

closeAllConnections <- function() {
  sink(type = "message")
  for (i in seq_len(sink.number())) sink()
  for (id in getAllConnections()) if (id > 2L) close(getConnection(id))
  invisible()
}

sink <- function(file = NULL, append = FALSE, type = c("output", "message"), split = FALSE) {
  type <- match.arg(type)
  owned <- is.character(file)
  if (type == "message") {
    if (!is.null(file) && !inherits(file, "connection")) {
      stop("'file' must be NULL or an already open connection")
    }
    if (split) stop("cannot split the message connection")
  } else if (owned) {
    file <- file(file, if (append) "a" else "w")
  } else if (!is.null(file) && !inherits(file, "connection")) {
    stop("'file' must be NULL, a connection or a character string")
  }
  if (is.null(file) && type == "output" && sink.number() == 0L) {
    warning("no sink to remove")
    return(invisible())
  }
  .divert(file, type, split, owned)
}

write <- function(x, file = "data", ncolumns = if (is.character(x)) 1 else 5, append = FALSE,
                  sep = " ") {
  cat(x, file = file, sep = c(rep.int(sep, ncolumns - 1), "\n"), append = append)
}
