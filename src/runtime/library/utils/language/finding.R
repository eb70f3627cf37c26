find <- function(what, mode = "any", numeric = FALSE, simple.words = TRUE) {
  path <- search()
  holds <- function(position) {
    names <- if (simple.words) what else ls(position, pattern = what, all.names = TRUE)
    any(vapply(names, exists, NA, where = position, mode = mode, inherits = FALSE))
  }
  positions <- which(vapply(seq_along(path), holds, NA))
  if (numeric) structure(positions, names = path[positions]) else path[positions]
}

apropos <- function(what, where = FALSE, ignore.case = TRUE, dot_internals = FALSE, mode = "any") {
  matchesAt <- function(position) {
    names <- ls(position, all.names = dot_internals || position == 1L)
    names <- grep(what, names, ignore.case = ignore.case, value = TRUE)
    names <- names[vapply(names, exists, NA, where = position, mode = mode, inherits = FALSE)]
    if (where) structure(names, names = rep(position, length(names))) else names
  }
  sort(unlist(lapply(seq_along(search()), matchesAt)))
}
