# purrr calls functions of the user's 100,000 times.
library(purrr)
set.seed(4)
readings <- map(1:40000, function(id) list(id = id, celsius = rnorm(3, 15, 8)))

to_fahrenheit <- function(celsius) celsius * 9 / 5 + 32
warmest <- map_dbl(readings, function(reading) max(to_fahrenheit(reading$celsius)))
frosty <- keep(readings[1:20000], ~ any(.x$celsius < 0))

print(summary(warmest))
cat(length(frosty), "readings with frost, the first being", frosty[[1]]$id, "\n")
