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

# Cells change, in columns that have been read and in those that have not.
cells <- data.table(number = seq_len(20000) / 2, text = "a", day = as.Date("2020-01-01"), unread = 0L)
c(cells$number[1], cells$text[1], format(cells$day[1]))
labelled <- structure(cells$number, unit = "m")
labelled[3] <- 0
set(cells, 1:2, "number", c(NA, 9))
set(cells, 2L, "text", NA_character_)
set(cells, 1L, "day", as.Date("1999-12-31"))
set(cells, 2L, "unread", 4L)
lapply(as.list(cells), `[`, 1:3)
labelled[1:3]
set(cells, 1L, "number", NaN)
cells$number[1]
set(cells, 1L, "number", 0)
set(cells, 1L, "number", -0)
1 / cells$number[1]
setattr(cells$unread, "unit", "kg")
attributes(cells$unread)
for (i in 1:30) set(cells, i, "number", if (i %% 14 == 0) sum(cells$number[1:30]) else i)
sum(cells$number)
setorder(cells, -number)
cells$number[1:3]

bags <- data.table(bag = lapply(1:10000, function(i) c(i, 0)))
bags$bag[[2]]
set(bags, 2L, "bag", list(list("text")))
bags$bag[[2]]
set(bags, 2L, "bag", list(list(function() "called")))
bags$bag[[2]]()

# A table of the script's own making.
own <- data.frame(count = rep(1L, 20000))
setDT(own)
set(own, 5L, "count", 3L)
sum(own$count)
