show <- function(code) {
  text <- tryCatch(deparse(code), condition = conditionMessage)
  cat(text, sep = "\n")
}

show(c(a = 1, b = 2)[c("b", "a")])
show((1:5)[c(-1, 1)])
show(list(a = 1, b = list(c = 2))[[c("b", "c")]])
show(list(alpha = 1)$al)
show(matrix(1:6, 2, dimnames = list(c("a", "b"), NULL))[, 2])
show(array(1:8, c(2, 2, 2))[2, , , drop = FALSE])
show(matrix(1:6, 2)[cbind(c(1, 2, NA), c(3, 1, 1))])
show(matrix(1:6, 2)[3, 1])
show(quote(f(a, b = 2))[-2])
show(`[<-`(c(a = 1), c("z", "a"), value = 2:3))
show(`[<-`(list(a = 1, b = 2), "a", value = NULL))
show(`[[<-`(list(a = list(b = 1)), c("a", "c"), value = 2))
show(`$<-`(quote(f(a)), "b", 2))
show(`[<-`(1:4, 1:3, value = 1:2))
