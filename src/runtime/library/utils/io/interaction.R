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
