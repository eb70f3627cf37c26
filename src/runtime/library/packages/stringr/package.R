.version <- "1.5.0"

.imports <- c("rlang")

.reexports <- list(magrittr = "%>%")
