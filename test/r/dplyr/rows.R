suppressPackageStartupMessages(library(dplyr))
notes <- function(expr) withCallingHandlers(expr, message = function(m) {
  cat("Message:", conditionMessage(m), "\n")
  invokeRestart("muffleMessage")
})
sales <- tibble(
  shop = c("b", "a", "b", "C", "a", NA),
  item = factor(c("pen", "ink", "ink", "pen", "pen", "pen"), c("pen", "ink", "pad")),
  units = c(3L, 1L, NA, 8L, 5L, 2L),
  price = c(1.5, 12, 11.25, 1.75, 1.5, 2)
)

sales %>% filter(units > 1, price < 2)
sales %>% group_by(shop) %>% filter(price == max(price))
sales %>% filter(if_any(c(shop, units), is.na))
mtcars %>% filter(mpg > 32) %>% select(mpg, cyl)
iris %>% filter(Sepal.Length > 7.6, Species == "virginica")
sales %>% arrange(shop, desc(price))
sales %>% group_by(item) %>% arrange(desc(units), .by_group = TRUE)
sales %>% distinct(item, cheap = price < 5)
sales %>% distinct(price, shop)
sales %>% distinct(item, .keep_all = TRUE)
sales %>% slice(-1, -n())
sales %>% group_by(item) %>% slice_max(price, n = 1)
sales %>% slice_min(units, n = 2, with_ties = FALSE)
sales %>% group_by(item) %>% slice_head(prop = 0.5)
set.seed(1)
sales %>% slice_sample(n = 2)
notes(sales %>% top_n(1))
