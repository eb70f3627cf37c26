# A default is evaluated inside the function, at the moment it is first
# used.
#
# The two calls look alike, and give different answers. Put a breakpoint
# on the line that drops the missing values: `count` is still a promise.
# Step over that line and hover `count`. In the first call it is about
# to measure the shortened vector; in the second, the caller's.

share_present <- function(values, count = length(values)) {
  values <- values[!is.na(values)]
  length(values) / count
}

values <- c(4, NA, 7, NA)
print(share_present(values))
print(share_present(values, count = length(values)))
