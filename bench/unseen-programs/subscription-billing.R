# Bills subscriptions on working days, then ages the unpaid invoices and measures retention by cohort.
set.seed(1616)
today <- as.Date("2023-12-31")
years <- 2019:2025

nth_monday <- function(year, month, n) {
  days <- seq(as.Date(sprintf("%d-%02d-01", year, month)), by = "day", length.out = 28)
  days[format(days, "%u") == "1"][n]
}
holidays <- do.call(c, lapply(years, function(year) {
  c(as.Date(paste0(year, c("-01-01", "-12-25", "-12-26"))), nth_monday(year, 5, 1), nth_monday(year, 9, 1))
}))
is_working_day <- function(date) !(as.POSIXlt(date)$wday %in% c(0, 6)) & !(date %in% holidays)
next_working_day <- function(date) {
  while (!is_working_day(date)) date <- date + 1
  date
}
add_months <- function(date, months) {
  parts <- as.POSIXlt(date)
  index <- parts$year * 12 + parts$mon + months
  first_of <- function(index) as.Date(ISOdate(1900 + index %/% 12, index %% 12 + 1, 1))
  min(first_of(index) + parts$mday - 1, first_of(index + 1) - 1)
}

n <- 450
accounts <- data.frame(
  start = sample(seq(as.Date("2020-01-01"), as.Date("2022-12-31"), by = "day"), n, replace = TRUE),
  every = sample(c(1, 3, 12), n, replace = TRUE, prob = c(6, 3, 1))
)
accounts$end <- pmin(accounts$start + ceiling(rexp(n, 1 / 700)), today)

bill <- function(id) {
  account <- accounts[id, ]
  issued <- as.Date(character())
  amount <- numeric()
  from <- account$start
  while (from < account$end) {
    to <- add_months(account$start, (length(issued) + 1) * account$every)
    used <- as.numeric(min(to, account$end) - from) / as.numeric(difftime(to, from, units = "days"))
    issued <- c(issued, next_working_day(from))
    amount <- c(amount, round(2400 * account$every * used))
    from <- to
  }
  data.frame(id, issued, cents = amount)
}
invoices <- do.call(rbind, lapply(seq_len(n), bill))
invoices$paid <- invoices$issued + round(rlnorm(nrow(invoices), 3, 1.3))
cat(nrow(invoices), "invoices from", format(min(invoices$issued), "%d.%m.%Y"), "to", format(max(invoices$issued)), "\n")
print(tapply(invoices$cents, format(invoices$issued, "%Y"), sum) / 100)
cat("Busiest week began", names(which.max(table(cut(invoices$issued, "week")))), "\n")

unpaid <- subset(invoices, paid > today & issued <= today)
print(table(cut(as.numeric(today - unpaid$issued), c(-1, 30, 90, Inf), c("recent", "late", "doubtful"))))
stayed <- vapply(seq_len(n), function(id) accounts$end[id] >= add_months(accounts$start[id], 12), logical(1))
print(round(tapply(stayed, list(format(accounts$start, "%Y"), quarters(accounts$start)), mean), 2))
