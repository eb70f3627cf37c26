seq <- function(...) UseMethod("seq")

sequence <- function(nvec, ...) UseMethod("sequence")

rev <- function(x) UseMethod("rev")

mean <- function(x, ...) UseMethod("mean")

pretty <- function(x, ...) UseMethod("pretty")

diff <- function(x, ...) UseMethod("diff")

mtfrm <- function(x) UseMethod("mtfrm")

mtfrm.default <- function(x) as.vector(x)

unique <- function(x, incomparables = FALSE, ...) UseMethod("unique")

duplicated <- function(x, incomparables = FALSE, ...) UseMethod("duplicated")

anyDuplicated <- function(x, incomparables = FALSE, ...) UseMethod("anyDuplicated")

plot <- function(x, y, ...) UseMethod("plot")
