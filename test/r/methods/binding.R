Words <- setClass("Words", representation(text = "character"))
setMethod("cbind2", c("Words", "Words"), function(x, y, ...) Words(text = paste0("(", x@text, y@text, ")")))
setMethod("rbind2", c("Words", "missing"), function(x, y, ...) "alone")
cbind(Words(text = "a"), Words(text = "b"))@text
rbind(Words(text = "a"))
cbind2(1:2, 3:4)
rbind2(1:2)

Lengths <- setClass("Lengths", contains = "numeric")
cbind(a = Lengths(c(1, 2)), b = 3)

code <- quote(f(x, k = 2))
languageEl(code, "k")
languageEl(code, 1) <- quote(g)
code
