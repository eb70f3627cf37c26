.version <- format(getRversion())

.lacking <- c("cmpfile", "disassemble", "loadcmp")
