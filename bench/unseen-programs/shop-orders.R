# Cleans and joins a shop's CSV export, then builds revenue, customer and basket summaries.
set.seed(707)
n <- 55000
customers <- data.frame(customer = sprintf("C%04d", 1:1200),
                        region = sample(c("north", "south", "east", "west"), 1200, replace = TRUE))
products <- data.frame(sku = paste0("P", 101:220), price = round(runif(120, 2, 90), 2),
                       category = sample(c("garden", "kitchen", "office", "toys", "tools"), 120, replace = TRUE))
export <- data.frame(
  line = seq_len(n),
  customer = sample(customers$customer, n, replace = TRUE, prob = rgamma(1200, 2)),
  sku = sample(c(products$sku, tolower(products$sku[1:10])), n, replace = TRUE),
  month = sample(12, n, replace = TRUE),
  quantity = ifelse(runif(n) < 0.02, NA, rpois(n, 2) + 1),
  discount = sample(c("", "5%", "10%", "25%"), n, replace = TRUE, prob = c(7, 1, 1, 1))
)
file <- tempfile(fileext = ".csv")
write.csv(rbind(export, export[sample(n, 300), ]), file, row.names = FALSE)
orders <- read.csv(file)
unlink(file)

orders <- orders[!duplicated(orders), ]
orders <- within(orders, {
  sku <- toupper(sku)
  discount <- ifelse(discount == "", 0, as.numeric(sub("%", "", discount)) / 100)
  quantity <- ave(quantity, sku, FUN = function(x) replace(x, is.na(x), median(x, na.rm = TRUE)))
  quarter <- cut(month, c(0, 3, 6, 9, 12), labels = paste0("Q", 1:4))
})
sales <- merge(merge(orders, products, by = "sku"), customers, by = "customer", all.x = TRUE)
sales$revenue <- with(sales, quantity * price * (1 - discount))
sales <- sales[order(sales$customer, sales$month, sales$line), ]

quarterly <- aggregate(revenue ~ region + quarter, data = sales, FUN = sum)
quarterly$revenue <- round(quarterly$revenue / 1000, 1)
print(reshape(quarterly, idvar = "region", timevar = "quarter", direction = "wide"))
print(round(prop.table(xtabs(revenue ~ category + region, sales), 2), 3))

profiles <- do.call(rbind, lapply(split(sales, sales$customer), function(d) {
  spend <- tapply(d$revenue, d$category, sum)
  data.frame(customer = d$customer[1], lines = nrow(d), months = length(unique(d$month)),
             total = sum(d$revenue), favourite = names(which.max(spend)),
             discounted = nrow(subset(d, discount > 0)) / nrow(d))
}))
profiles$tier <- cut(profiles$total, quantile(profiles$total, c(0, 0.5, 0.9, 1)),
                     labels = c("basic", "silver", "gold"), include.lowest = TRUE)
print(with(profiles, table(tier, favourite)))

baskets <- aggregate(cbind(quantity, revenue) ~ customer + month, data = sales, FUN = sum)
baskets <- baskets[order(baskets$customer, baskets$month), ]
baskets$growth <- ave(baskets$revenue, baskets$customer, FUN = function(x) c(NA, diff(x)))
cat(nrow(baskets), "baskets, mean growth", round(mean(baskets$growth, na.rm = TRUE), 2), "\n")
