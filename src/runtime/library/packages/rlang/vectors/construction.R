# Vectors of a stated type, from pieces or from lists.

.convertsWithoutLoss <- function(x, type) {
  if (is.null(x) || typeof(x) == type || is.logical(x) && all(is.na(x))) return(TRUE)
  type != "character" && (is.numeric(x) || is.logical(x)) && all(x == as.vector(x, type), na.rm = TRUE)
}

.joinAs <- function(type, pieces, call = parent.frame()) {
  for (piece in pieces[!vapply(pieces, .convertsWithoutLoss, NA, type)]) {
    abort(sprintf("Can't convert %s to %s vector.", .describe(piece), .withArticle(type)), call = call)
  }
  if (!is.null(names(pieces))) names(pieces)[lengths(pieces) != 1L | vapply(pieces, is_named, NA)] <- ""
  values <- unlist(pieces)
  `names<-`(as.vector(values, type), if (any(have_name(values))) names(values))
}

lgl <- function(...) .joinAs("logical", flatten(list2(...)))

int <- function(...) .joinAs("integer", flatten(list2(...)))

dbl <- function(...) .joinAs("double", flatten(list2(...)))

cpl <- function(...) .joinAs("complex", flatten(list2(...)))

chr <- function(...) .joinAs("character", flatten(list2(...)))

flatten_if <- function(x, predicate = is_spliced) {
  pieces <- lapply(seq_along(x), function(index) {
    if (!predicate(x[[index]])) return(x[index])
    as.list(if (is_spliced(x[[index]])) unbox(x[[index]]) else x[[index]])
  })
  do.call(c, c(list(list()), pieces))
}

squash_if <- function(x, predicate = is_spliced) {
  while (any(vapply(x, predicate, NA))) x <- flatten_if(x, predicate)
  x
}

flatten <- function(x) flatten_if(x, is_spliced_bare)

squash <- function(x) squash_if(x, is_spliced_bare)

flatten_lgl <- function(x) .joinAs("logical", flatten(x))

flatten_int <- function(x) .joinAs("integer", flatten(x))

flatten_dbl <- function(x) .joinAs("double", flatten(x))

flatten_chr <- function(x) .joinAs("character", flatten(x))

squash_lgl <- function(x) .joinAs("logical", squash(x))

squash_int <- function(x) .joinAs("integer", squash(x))

squash_dbl <- function(x) .joinAs("double", squash(x))

squash_chr <- function(x) .joinAs("character", squash(x))

new_logical <- function(n, names = NULL) set_names(rep_len(NA, n), names)

new_integer <- function(n, names = NULL) set_names(rep_len(NA_integer_, n), names)

new_double <- function(n, names = NULL) set_names(rep_len(NA_real_, n), names)

new_character <- function(n, names = NULL) set_names(rep_len(NA_character_, n), names)

new_complex <- function(n, names = NULL) set_names(rep_len(NA_complex_, n), names)

new_raw <- function(n, names = NULL) set_names(raw(n), names)

new_list <- function(n, names = NULL) set_names(vector("list", n), names)

rep_along <- function(along, x) rep_len(x, length(along))

rep_named <- function(names, x) `names<-`(rep_len(x, length(names)), as.character(names))

seq2 <- function(from, to) {
  if (length(from) != 1L) abort("`from` must be length one.")
  if (length(to) != 1L) abort("`to` must be length one.")
  if (from > to) integer() else seq.int(from, to)
}

seq2_along <- function(from, x) seq2(from, length(x))

# Values are never changed in place, so a value is as good as its copy at any depth.
duplicate <- function(x, shallow = FALSE) x
