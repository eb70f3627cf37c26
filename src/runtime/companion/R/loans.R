# Compiled code may change an argument in place, as data.table does, and then every name for it must see that.
# So what a call is given is on loan, and is held against a copy when the call ends.

# Up to this size, looking costs no more than the call did.
ALWAYS_CHECKED_BYTES <- 1e5

link$arrivals <- list()
# Changes whenever a job begins or ends.
link$jobNumber <- 1

# Steps are read before their job begins.
arriveOnLoan <- function(entry) {
  link$arrivals[[length(link$arrivals) + 1L]] <- entry
  entry$value
}

openLoans <- function() {
  link$jobNumber <- link$jobNumber + 1
  loans <- link$loans <- list2env(list(entries = list(), isOpen = TRUE))
  lendArrivals()
  watchStages(loans)
  loans
}

closeLoans <- function(loans, outer) {
  link$jobNumber <- link$jobNumber + 1
  loans$isOpen <- FALSE
  loans$entries <- NULL
  link$loans <- outer
}

lendArrivals <- function() {
  for (entry in link$arrivals) lend(entry)
  link$arrivals <- list()
}

lend <- function(entry) {
  loans <- link$loans
  if (is.null(entry) || is.null(loans) || identical(entry$loans, loans)) return()
  loans$entries[[length(loans$entries) + 1L]] <- entry
  markLent(entry, loans)
}

markLent <- function(entry, loans) {
  entry$loans <- loans
  for (part in entry$parts) markLent(part, loans)
}

isOnLoan <- function(entry) isTRUE(entry$loans$isOpen)

# Looking through a large value at each call would make a loop over its rows quadratic. A function that changes
# one in place returns it, or nothing to see.
checkLoans <- function(loans, outcome) {
  returned <- if (!is.null(outcome$value)) getByAddress(kept$byAddress, outcome$value)
  isForEffect <- !outcome$visible || is.null(outcome$value)
  for (entry in loans$entries) {
    isSuspect <- isForEffect || entry$bytes < ALWAYS_CHECKED_BYTES || identical(entry, returned)
    if (isSuspect || holdsPointer(entry$value)) checkUnchanged(entry)
  }
}

takeSnapshot <- function(entry, contents, bytes) {
  if (is.function(contents)) return()
  entry$snapshot <- deepCopy(comparable(contents))
  entry$bytes <- bytes + sum(vapply(entry$parts, .subset2, 0, "bytes"))
}

checkUnchanged <- function(entry) {
  if (is.null(entry$snapshot) || is.null(kept$byId[[entry$id]])) return()
  if (!is.null(entry$isColumn)) return(checkColumn(entry))
  contents <- packParts(entry, "strict")
  if (isSameBits(comparable(contents), entry$snapshot)) return()
  bytes <- post(list(op = "change", id = entry$id, value = contents))
  takeSnapshot(entry, contents, bytes)
}

isSameBits <- function(x, y) identical(x, y, num.eq = FALSE, single.NA = FALSE)

# To compare two tables, R would spell out their row numbers.
comparable <- function(x) {
  rows <- if (typeof(x) == "list") .row_names_info(x, 0L)
  if (is.null(rows)) x else list(rows, `attr<-`(x, "row.names", NULL))
}
