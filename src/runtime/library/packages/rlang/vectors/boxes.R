# Wrappers that tell a function to treat a value specially.

new_box <- function(.x, class = NULL, ...) structure(list(.x), class = c(class, "rlang_box"), ...)

is_box <- function(x, class = NULL) inherits_all(x, c(class, "rlang_box"))

unbox <- function(box) {
  if (!is_box(box)) abort("`box` must be a box")
  box[[1L]]
}

as_box <- function(x, class = NULL) if (is_box(x, class)) x else new_box(x, class)

as_box_if <- function(.x, .p, .class = NULL, ...) {
  if (!is_box(.x, .class) && as_function(.p)(.x, ...)) new_box(.x, .class) else .x
}

.printBox <- function(box, title) {
  writeLines(title)
  print(box[[1L]])
  invisible(box)
}

done <- function(x) new_box(maybe_missing(x), "rlang_box_done", empty = missing(x))

is_done_box <- function(x, empty = NULL) {
  inherits(x, "rlang_box_done") && (is.null(empty) || empty == attr(x, "empty"))
}

print.rlang_box_done <- function(x, ...) .printBox(x, "<done>")

splice <- function(x) new_box(x, "rlang_box_splice")

is_spliced <- function(x) inherits(x, "rlang_box_splice")

is_spliced_bare <- function(x) is_bare_list(x) || is_spliced(x)

print.rlang_box_splice <- function(x, ...) .printBox(x, "<spliced>")

zap <- function() structure(list(), class = "rlang_zap")

is_zap <- function(x) inherits(x, "rlang_zap")

print.rlang_zap <- function(x, ...) {
  cat("<zap>\n")
  invisible(x)
}
