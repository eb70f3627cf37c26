# Long vectors, whose elements cross only when they are read.
library(probe)
recipes <- c(
  logical = "rep(c(TRUE, NA, FALSE), n)",
  integer = "rep(c(7L, NA, -1L), n)",
  sequence = "seq_len(n)",
  double = "rep(c(0.5, NA, NaN, -0, Inf), n)",
  repeating = "c(rep(c('a', NA, 'NA', '', '\\u00e9'), n), 'rare', NA)",
  distinct = "paste0('id', seq_len(n))",
  factor = "factor(rep(c('low', 'high'), n))",
  levels = "factor(seq_len(n))",
  date = "as.Date('2020-01-01') + seq_len(n)",
  named = "structure(seq_len(n) / 2, names = paste0('k', seq_len(n)))",
  matrix = "matrix(seq_len(2 * n) / 2, 2, dimnames = list(c('a', 'b'), NULL))",
  list = "lapply(seq_len(n), function(i) list(id = i, half = c(of = i / 2)))",
  holding = "c(as.list(seq_len(n)), asNamespace('probe'), probe:::State)",
  nested = "structure(list(rows = as.list(seq_len(n))), groups = list(as.list(seq_len(n)), seq_len(n) / 2))",
  tagged = "structure(seq_len(n) / 2, home = globalenv(), extra = list(inner = seq_len(n) * 2))"
)
same <- function(a, b) identical(a, b, num.eq = FALSE)
for (name in names(recipes)) {
  agrees <- vapply(c(1000, 12000), function(n) {
    code <- paste0("n <- ", n, "; ", recipes[[name]])
    ours <- eval(parse(text = code))
    # The package is handed the comparison, so that it is made on its own copy of `ours`.
    compare <- run_text(paste0("function(x) { ", code, " -> own; identical(x, own, FALSE) }"))
    same(run_text(code), ours) && compare(ours)
  }, NA)
  cat(name, agrees, "\n")
}

# A change to one name for it is not a change to another.
theirs <- run_text("seq_len(20000) / 4")
changed <- theirs
changed[2] <- -1
shaped <- run_text("seq_len(20000) / 4")
dim(shaped) <- c(2, 10000)
c(theirs[2], changed[2], twice(theirs)[2], twice(changed)[2], shaped[2, 2])

# The first reading may come in the middle of a hot loop.
parts <- run_text("lapply(1:60, function(i) seq_len(10000) * i)")
total <- 0
for (i in 1:60) for (j in 1:50) total <- total + parts[[i]][j]
total

unread <- run_text("rev(seq_len(20000))")
unlink(list.files(tempdir(), all.files = TRUE, full.names = TRUE, no.. = TRUE), recursive = TRUE)
unread[1:2]

# With no connection to spare, there can be no file.
hoard <- run_text("all <- list(); while (!is.null(one <- tryCatch(rawConnection(raw()), error = function(e) NULL))) {
  all <- c(all, list(one))
}; function() for (one in all) close(one)")
sum(run_text("seq_len(20000) / 2"))
hoard()

# A method is asked each time, unless all that it does is hand back the column.
ledger <- data.frame(plain = 1:2, spoken = 3:4, warned = 5:6, doubled = 7:8)
class(ledger) <- c("ledger", "data.frame")
for (i in 1:3) {
  warned <- withCallingHandlers(ledger$warned, warning = function(w) {
    cat("warned\n")
    invokeRestart("muffleWarning")
  })
  cat(ledger$plain, ledger$spoken, warned, ledger$doubled, ledger[[i]], ledger[["plain"]], "\n")
}
