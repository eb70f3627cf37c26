.version <- "1.1.6"
