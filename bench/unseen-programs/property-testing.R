# Tests properties of small functions with composable random generators, and shrinks the counterexamples.
set.seed(1414)
compose <- function(...) Reduce(function(f, g) function(x) g(f(x)), list(...))
generator <- function(draw, shrink = function(x) list()) list(draw = draw, shrink = shrink)
flat_map <- function(xs, f) do.call(c, lapply(xs, f))

integers <- function(limit) {
  generator(function() sample(0:limit, 1), \(x) as.list(setdiff(c(0L, x %/% 2L, max(x - 1L, 0L)), x)))
}
one_of <- function(...) {
  choices <- c(...)
  generator(function() sample(choices, 1), \(x) as.list(head(choices, match(x, choices) - 1)))
}
shrink_each <- function(xs, shrinkers) {
  flat_map(seq_along(xs), \(i) lapply(shrinkers[[i]](xs[[i]]), \(smaller) replace(xs, i, list(smaller))))
}
list_of <- function(element, longest = 12) {
  generator(
    function() lapply(seq_len(sample(longest, 1)), \(i) element$draw()),
    function(xs) {
      shorter <- if (length(xs) > 1) lapply(seq_along(xs), \(i) xs[-i])
      c(shorter, shrink_each(xs, rep(list(element$shrink), length(xs))))
    }
  )
}
record_of <- function(...) {
  fields <- list(...)
  generator(function() Map(\(field) field$draw(), fields), \(x) shrink_each(x, lapply(fields, `[[`, "shrink")))
}

minimise <- function(input, source, holds) {
  smaller <- Find(Negate(holds), source$shrink(input))
  if (is.null(smaller)) input else Recall(smaller, source, holds)
}
for_all <- function(source, holds) {
  function(trials) {
    failures <- seq_len(trials) |> lapply(\(i) source$draw()) |> Filter(f = Negate(holds))
    smallest <- lapply(head(failures, trials %/% 20), minimise, source, holds)
    if (length(smallest) == 0) return("holds")
    example <- smallest[[which.min(lengths(lapply(smallest, unlist)))]]
    sprintf("fails %d times, as for %s", length(failures), toString(unlist(example)))
  }
}

insert <- function(sorted, x) append(sorted, x, Position(\(y) y > x, sorted, nomatch = length(sorted) + 1) - 1)
apply_entry <- function(balance, entry) switch(entry$kind, pay = balance + entry$sum, draw = balance - entry$sum)
balances <- function(entries) Reduce(apply_entry, entries, 100, accumulate = TRUE)
round_trip <- compose(unlist, rle, inverse.rle, as.list)
numbers <- list_of(integers(50))
ledgers <- list_of(record_of(kind = one_of("pay", "draw"), sum = integers(80)))

properties <- list(
  "insertion sorts" = for_all(numbers, \(xs) identical(Reduce(insert, xs, integer()), sort(unlist(xs)))),
  "run lengths round-trip" = for_all(list_of(one_of("a", "b", "c")), \(xs) identical(round_trip(xs), xs)),
  "order is irrelevant" = for_all(ledgers, \(xs) tail(balances(xs), 1) == tail(balances(rev(xs)), 1)),
  "never overdrawn" = for_all(ledgers, compose(balances, unlist, \(x) all(x >= 0))),
  "mean is near median" = for_all(numbers, compose(unlist, \(x) abs(mean(x) - median(x)) < 7.77))
)
trials <- 1500
verdicts <- vapply(properties, \(check) check(trials), character(1))
writeLines(paste(format(names(verdicts)), verdicts))
