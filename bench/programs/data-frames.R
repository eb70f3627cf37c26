set.seed(1)
n <- 200000
sales <- data.frame(
  shop = sample(sprintf("shop%03d", 1:200), n, TRUE),
  month = sample(12, n, TRUE),
  amount = round(runif(n, 1, 100), 2)
)
file <- tempfile(fileext = ".csv")
write.csv(sales, file, row.names = FALSE)
sales <- read.csv(file)

totals <- aggregate(amount ~ shop + month, sales, sum)
print(head(totals[order(-totals$amount), ], 3))
print(head(tapply(sales$amount, sales$shop, mean), 3))
print(head(sapply(split(sales, sales$shop), nrow), 3))

regions <- data.frame(shop = sprintf("shop%03d", 1:200), region = rep(c("north", "south"), 100))
print(table(merge(sales, regions)$region))

large <- 0
for (i in 1:10000) if (sales[i, "amount"] > 50) large <- large + 1
print(large)
