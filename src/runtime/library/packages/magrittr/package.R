.version <- "2.0.3"
