# What compiled code changes in place, every name for it sees.
library(data.table)
small <- data.table(id = 1:3)
other_name <- small
small[, square := id^2]
other_name$square

large <- data.table(id = 1:50000, flag = 0)
holder <- list(table = large)
mark <- function(table, rows) {
  table[rows, flag := 1]
  "marked"
}
mark(large, 49999:50000)
sum(holder$table$flag)
copied <- copy(large)
set(large, 1L, "flag", 5)
c(sum(large$flag), sum(copied$flag))

plain <- data.frame(a = 3:1)
setnames(plain, "a", "b")
names(plain)
convert <- function(frame) {
  setDT(frame)
  frame[, c := b * 2]
  class(frame)
}
convert(plain)

parts <- split(data.table(group = c(1, 1, 2)), by = "group")
purrr::walk(parts, function(part) part[, size := .N])
unname(unlist(lapply(parts, `[[`, "size")))
