char.expand <- function(input, target, nomatch = stop("no match")) {
  .insist(length(input) == 1L, "'input' must have length 1")
  .insist(is.character(input) && is.character(target), "'input' and 'target' must be character vectors")
  candidates <- which(if (input %in% target) target %in% input else startsWith(target, input))
  if (length(candidates) > 0L) return(target[if (length(candidates) == 1L) candidates])
  eval(nomatch)
  target[NA_integer_]
}
