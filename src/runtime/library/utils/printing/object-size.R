.sizeUnits <- list(
  legacy = c("b", "Kb", "Mb", "Gb", "Tb", "Pb"),
  IEC = c("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"),
  SI = c("B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB")
)

format.object_size <- function(x, units = "b", standard = "auto", digits = 1L, ...) {
  standard <- match.arg(standard, c("auto", names(.sizeUnits)))
  if (standard == "auto") {
    if (units == "kB") stop("For SI units, specify 'standard = \"SI\"'")
    standard <- if (endsWith(units, "iB")) "IEC" else "legacy"
  }
  known <- .sizeUnits[[standard]]
  step <- if (standard == "SI") 1000 else 1024
  bytes <- as.vector(x)
  power <- if (units == "auto") {
    sum(bytes >= step^seq_len(length(known) - 1L))
  } else {
    match(toupper(units), toupper(known)) - 1L
  }
  if (is.na(power)) stop("Unit ", sQuote(units), " is not part of standard ", sQuote(standard))
  unit <- if (power == 0L && standard == "legacy") "bytes" else known[power + 1L]
  paste(round(bytes / step^power, digits), unit)
}

print.object_size <- function(x, quote = FALSE, units = "b", standard = "auto", digits = 1L, ...) {
  text <- format.object_size(x, units = units, standard = standard, digits = digits)
  if (quote) print.default(text, ...) else writeLines(text)
  invisible(x)
}
