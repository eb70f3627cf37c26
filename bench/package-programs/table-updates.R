# A data.table of accounts is updated in place: by key, by condition, by group and cell by cell.
library(data.table)
set.seed(3)
n <- 2e5
accounts <- data.table(
  id = seq_len(n),
  branch = sample(sprintf("B%02d", 1:50), n, replace = TRUE),
  balance = round(runif(n, 0, 5000), 2),
  fees = 0,
  key = "id"
)

for (month in 1:120) {
  paid <- sample(n, 500)
  accounts[.(paid), balance := balance + 100]
  accounts[balance < 500, fees := fees + 2]
  accounts[, balance := balance * 1.001]
  if (month %% 12 == 0) {
    accounts[, rank := frank(-balance), by = branch]
    cat("year", month / 12, format(sum(accounts$balance), nsmall = 2), "\n")
  }
}

for (row in sample(n, 2000)) set(accounts, row, "fees", 0)

print(accounts[, .(accounts = .N, fees = sum(fees), best = id[which.min(rank)]), keyby = branch][1:5])
