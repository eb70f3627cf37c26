show <- function(code) {
  text <- tryCatch(deparse(code), condition = conditionMessage)
  cat(text, sep = "\n")
}

show(c(a = 1:2, b = c(x = TRUE), "z"))
show(unlist(list(a = list(b = 1:2, 2, list(3, c = 4)))))
show(as.integer(c("1", "x")))
show(lengths(list(a = 1:3, b = NULL)))
show(c(identical(NA_real_, NaN), identical(list(1), list(1))))
show(all.equal(1, 1.1))
show(all.equal(list(a = 1, b = "x"), list(a = 2, b = "y")))
show(all.equal(1L, "a"))
show(all.equal(c(a = 1), 1))
show(package_version("1.10.0") > c("1.9", "1.10"))
show(format(as.hexmode(c(1, 255))))
show(compareVersion("1.2", "1.2-1"))
