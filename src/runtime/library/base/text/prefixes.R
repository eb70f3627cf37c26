char.expand <- function(input, target, nomatch = stop("no match")) {
  if (length(input) != 1L) stop("'input' must have length 1")
  if (!is.character(input) || !is.character(target)) stop("'input' and 'target' must be character vectors")
  position <- charmatch(input, target)
  if (is.na(position)) eval(nomatch)
  target[position]
}
