.version <- "1.0.6"

.dottedExports <- c(".data", ".env")
