# A function factory that never forces its argument.
#
# Every closure multiplies by 3. Put a breakpoint on the first print()
# and open the environment diagram: each `factor` is a promise that
# still points at `i` in Global. Or tick "Stale promises" under
# Breakpoints, to stop where one is forced too late. The cure is
# force(factor).

make_multiplier <- function(factor) {
  function(x) x * factor
}

multipliers <- list()
for (i in 1:3) {
  multipliers[[i]] <- make_multiplier(i)
}

times_one <- multipliers[[1]]
times_two <- multipliers[[2]]
print(times_one(10))
print(times_two(10))
