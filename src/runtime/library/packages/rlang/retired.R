# Functions that rlang has retired and older scripts still use.

lang <- function(.fn, ..., .ns = NULL) call2(.fn, ..., .ns = .ns)

set_attrs <- function(.x, ...) {
  changes <- list2(...)
  for (name in names2(changes)) attr(.x, name) <- changes[[name]]
  .x
}
