# A call with the wrong arguments does no harm in a branch that is not taken, however hot the code.
heads <- c(
  "(", "{", "if", "for", "while", "repeat", "break", "return", "<-", "=", "<<-", "[", "[[", "$",
  "!", "&&", "==", "+", "-", ":", "c", "length", "nrow", "seq_len", "seq_along", "is.na", "max"
)
argument_lists <- list(list(), alist(x), alist(, ), alist(1, x), alist(x, , x), alist(x, x, x, x))
places <- alist(
  HOLE, HOLE + 1, HOLE == "a", x[HOLE], x[HOLE] <- x[c(1, 2)], for (k in HOLE) 1, { HOLE; x }
)

increment <- function(n) n + 1
runs_well <- function(place, malformed) {
  branch <- do.call(substitute, list(place, list(HOLE = malformed)))
  step <- eval(bquote(function(x) if (x < 0) .(branch) else x))
  x <- 0
  eval(bquote(for (i in 1:45) if (i < 0) .(branch) else x <- step(increment(x))))
  x == 45
}

for (head in heads) {
  calls <- lapply(argument_lists, function(arguments) as.call(c(as.name(head), arguments)))
  outcomes <- lapply(places, function(place) {
    lapply(calls, function(call) tryCatch(runs_well(place, call), error = conditionMessage))
  })
  cat(head, unique(unlist(outcomes)), "\n")
}
