# A number that lies halfway is rounded to even, by as.character() as by format().
ties <- c(467247395729230.5, 77617244968157.25, -339479965542418.5)
as.character(ties)
format(ties, digits = 15)
deparse(ties)
deparse(c(0.1, 1e-5, 123456789012345678), control = "digits17")
deparse(c(0.1, -2.5, 5e-324), control = "hexNumeric")
