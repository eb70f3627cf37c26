# Stop inside with(), where names are looked up in the data first.
#
# Put a breakpoint on the line that computes `ratio`, and press F5. The
# Variables view lists the columns of iris, then the variables of
# share_of_long_petals(), then Global: R's lookup order. Step into
# is_long() and watch its argument `x` turn from a promise into a value.

make_threshold <- function(limit) {
  force(limit)
  function(x) {
    above <- x > limit
    above
  }
}

share_of_long_petals <- function(species, limit) {
  is_long <- make_threshold(limit)
  with(iris, {
    chosen <- Species == species
    ratio <- Petal.Length / Petal.Width
    long <- is_long(ratio[chosen])
    mean(long)
  })
}

share <- share_of_long_petals("versicolor", limit = 3)
cat("Share of long petals:", share, "\n")
