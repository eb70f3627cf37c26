# assign() in a magrittr pipe writes to the pipe's own environment,
# which is gone afterwards.
#
# Put a breakpoint on the line with sum(), and press F5. `doubled` is in
# the first scope, which belongs to the pipe, and is missing from the
# function's. Passing `envir` to assign() cures it.

library(magrittr)

total_of_doubles <- function(numbers) {
  total <- numbers %>%
    multiply_by(2) %>%
    assign("doubled", .) %>%
    sum()
  cat("Total:", total, "\n")
  cat("Can the function see `doubled`?", exists("doubled"), "\n")
}

total_of_doubles(1:4)
