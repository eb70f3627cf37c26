show <- function(code) {
  text <- tryCatch(deparse(code), condition = conditionMessage)
  cat(text, sep = "\n")
}

show(`names<-`(1:3, "a"))
show(`dim<-`(1:3, 2))
show(structure(1:2, dim = 1:2, dimnames = list("a", 1:2), unit = "m"))
show(attr(structure(1, unit = "m"), "un"))
show(`colnames<-`(matrix(1:2, 1), c("a", "b")))
show(`class<-`(1, "factor"))
show(inherits(structure(1, class = c("a", "b")), c("b", "z"), which = TRUE))
