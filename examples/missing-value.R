# Trace an NA in a table back to the code that made it.
#
# Put a breakpoint on the last line, and press F5. Each stage of the pipe says
# what it did to the table. Right-click `bills` in the Variables view and
# choose View. Then right-click the NA and choose Where Did This Come From?
# The last row of the Origin view is the cause. Select it to go to that moment.

read_prices <- function() {
  sheet <- read.csv(strip.white = TRUE, text = "item,price
    apple,0.40
    bread,2.10
    cheese,n/a
    dates,3.25
    eggs,2.80")
  sheet$price <- suppressWarnings(as.numeric(sheet$price))
  sheet
}

read_orders <- function() {
  data.frame(
    customer = c("Ada", "Ada", "Ben", "Cai", "Cai", "Dov", "Eva"),
    item = c("apple", "eggs", "bread", "cheese", "apple", "dates", "bread"),
    quantity = c(6, 1, 2, 1, 3, 0, 1),
    paid = c(TRUE, TRUE, TRUE, TRUE, FALSE, TRUE, TRUE)
  )
}

with_tax <- function(amount, rate = 0.07) {
  gross <- amount * (1 + rate)
  round(gross, 2)
}

paid_for <- function(orders) {
  orders[orders$paid & orders$quantity > 0, ]
}

prices <- read_prices()
orders <- read_orders()

bills <- orders |>
  paid_for() |>
  merge(prices, by = "item") |>
  transform(total = with_tax(price * quantity)) |>
  subset(select = c(customer, item, total))

print(bills, row.names = FALSE)
