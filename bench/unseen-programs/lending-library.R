# Runs a lending library of Reference Class objects, with fines and refused loans.
set.seed(1212)
refuse <- function(reason) stop(structure(class = c("refusal", "error", "condition"), list(message = reason, call = NULL)))

Item <- setRefClass("Item", fields = list(id = "character", on_loan = "logical", loans = "numeric"), methods = list(
  initialize = function(..., on_loan = FALSE, loans = 0) callSuper(..., on_loan = on_loan, loans = loans),
  period = function() 21,
  fine = function(days_late) 0.25 * max(0, days_late)
))
Film <- setRefClass("Film", contains = "Item", methods = list(
  period = function() 7,
  fine = function(days_late) min(10, 4 * callSuper(days_late))
))
Member <- setRefClass("Member", fields = list(name = "character", owed = "numeric", held = "character"), methods = list(
  check = function() {
    if (owed > 8) refuse("unpaid fines")
    if (length(held) >= 4) refuse("too many loans")
  },
  pay = function() {
    amount <- owed
    owed <<- 0
    amount
  }
))
Loan <- setRefClass("Loan", fields = list(item = "Item", member = "Member", due = "numeric"), methods = list(
  close = function(day) {
    member$owed <<- member$owed + item$fine(day - due)
    member$held <<- setdiff(member$held, item$id)
    item$on_loan <<- FALSE
  }
))
Branch <- setRefClass("Branch", fields = list(loans = "list", takings = "numeric"), methods = list(
  lend = function(item, member, day) {
    member$check()
    if (item$on_loan) refuse("already out")
    item$on_loan <- TRUE
    item$loans <- item$loans + 1
    member$held <- c(member$held, item$id)
    loans[[item$id]] <<- Loan$new(item = item, member = member, due = day + item$period())
    invisible(.self)
  },
  receive = function(id, day) {
    loan <- loans[[id]]
    loan$close(day)
    if (runif(1) < 0.4) takings <<- takings + loan$member$pay()
    loans[[id]] <<- NULL
  },
  overdue = function(day) Filter(function(loan) loan$due < day, loans),
  show = function() cat("Branch with", length(loans), "open loans and takings of", format(takings, nsmall = 2), "\n")
))

items <- lapply(1:400, function(i) (if (i %% 4 == 0) Film else Item)$new(id = sprintf("I%03d", i)))
members <- lapply(1:120, function(i) Member$new(name = paste("Member", i), owed = 0))
branch <- Branch$new(takings = 0)
outcomes <- character()
reminders <- 0
days <- 60
for (day in seq_len(days)) {
  for (visit in seq_len(rpois(1, 25))) {
    member <- sample(members, 1)[[1]]
    if (runif(1) < 0.2) branch$takings <- branch$takings + member$pay()
    outcomes[length(outcomes) + 1] <- tryCatch({
      branch$lend(sample(items, 1)[[1]], member, day)
      "lent"
    }, refusal = conditionMessage)
  }
  for (id in names(branch$loans)) if (runif(1) < 0.08) branch$receive(id, day)
  reminders <- reminders + length(branch$overdue(day))
}
print(branch)
print(table(outcomes))
print(tapply(sapply(items, function(item) item$loans), sapply(items, class), sum))
cat(reminders, "reminders sent\n")
