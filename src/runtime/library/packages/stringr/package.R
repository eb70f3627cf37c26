.version <- "1.5.0"

.imports <- c("rlang")

.reexports <- list(magrittr = "%>%")

# Data sets that we lack. They fail on first use, where a lacking function would fail only when called.
fruit <- .unsupported("the data set 'fruit'")

sentences <- .unsupported("the data set 'sentences'")

words <- .unsupported("the data set 'words'")
