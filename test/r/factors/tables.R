outcome <- function(code) {
  report <- function(condition) cat(class(condition)[2L], ": ", conditionMessage(condition), "\n", sep = "")
  tryCatch(print(code), error = report, warning = report)
}
pet <- c("cat", "dog", "cat", NA, "eel", "dog", "cat")
home <- factor(c("flat", "farm", "flat", "farm", NA, "flat", "farm"), c("flat", "farm", "boat"))
counts <- table(pet)
both <- table(pet, home)
counts
both
table(pet, useNA = "ifany")
table(pet, home, useNA = "always")
table(pet, exclude = "dog")
table(pet, exclude = c("dog", NA))
table(home, exclude = "flat", useNA = "always")
table(home, exclude = NULL)
table(addNA(home))
table(c(1, NaN, NA), useNA = "ifany")
table(c(1, NaN, NA))
table(pet == "cat", home, deparse.level = 2)
table(pet, home, dnn = c("P", "H"))
table(data.frame(a = 1:2, b = c("x", "y"), c = TRUE))
table(list(1:2, 3:4))
table(character())
table(NULL)
table(character(), character())
table(matrix(c(1, 1, 2, 2), 2))
table(as.Date("2020-01-01") + c(0, 0, 1))
outcome(table(1:2, 1:3))
outcome(table())
dput(table(home))
table(data.frame(pet))
str(both)
str(counts)
counts["cat"]
counts[["dog"]]
counts[2:3]
counts[counts > 5]
counts[c("cat", "none")]
both["cat", ]
both[, 1:2]
both[1, , drop = FALSE]
both > 1
both / 3
sort(counts)
rev(counts)
head(sort(counts, decreasing = TRUE), 2)
which.max(counts)
names(counts)
c(counts)
t(counts)
t(both)
cumsum(counts)
unique(counts)
rbind(counts, share = counts / 6)
cbind(both, all = rowSums(both))
round(100 * prop.table(both, 1), 1)
proportions(counts)
margin.table(both, "home")
addmargins(both)
apply(both, 2, max)
print(both, zero.print = ".")
format(both)
summary(both)
summary(counts)
as.data.frame(both, responseName = "n")[1:4, ]
as.data.frame(table(pet == "cat"), stringsAsFactors = FALSE)
as.data.frame(table(character()))
as.data.frame(counts["cat"])
as.data.frame.matrix(both)
data.frame(rbind(counts))
as.matrix(counts)
unclass(both)
as.list(counts)
as.table(matrix(1:4, 2))
as.table(c(a = 1.5, b = NA))
as.table(matrix(c("a", NA, "ccc", "d"), 2))
as.table(array(1:28, 28))
aperm(Titanic, 4:1)[, , "Male", "Crew"]
counts["fox"] <- 9
counts
outcome(both + counts)
outcome(marginSums(both, "none"))
provideDimnames(array(1:8, c(2, 2, 2)), base = list("r", letters), sep = "_")
provideDimnames(matrix(1:3, 3), base = list(c("a", "b")), unique = FALSE)
tabulate(c(2, 3, 3), 4)
