Account <- setRefClass("Account", fields = list(balance = "numeric"), methods = list(
  pay = function(amount) balance <<- balance + amount
))
accounts <- lapply(1:200, function(i) Account$new(balance = 0))
log <- file(tempfile(), "w")
local({
  for (i in seq_len(n)) {
    accounts[[i %% 200 + 1]]$pay(i)
    if (i %% 1000 == 0) writeLines(format(i), log)
    if (i == late) {
      mark <<- i
    }
  }
})
close(log)
