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

sales %>% summarise(n = n(), mean = mean(price), twice = mean * 2)
notes(sales %>% group_by(item, shop) %>% summarise(units = sum(units)))
notes(sales %>% group_by(item) %>% summarise(range = range(price)))
sales %>% group_by(item, .drop = FALSE) %>% summarise(n = n(), first = first(shop))
sales %>% group_by(item) %>% summarise(across(units:price, mean, na.rm = TRUE), all = list(price))
sales %>% group_by(item) %>% summarise(middle = quantile(price, 0.5), id = cur_group_id())
sales %>% filter(FALSE) %>% group_by(shop) %>% summarise(n = n())
sales %>% count(item, wt = units, sort = TRUE, name = "sold")
iris %>% count(Species, long = Sepal.Length > 6)
sales %>% add_count(shop)
sales %>% group_by(item) %>% tally()
sales %>% summarise_if(is.numeric, list(min = min, max = max), na.rm = TRUE)
sales %>% mutate_at(vars(units), list(~ sqrt(.), ~ abs(.)))
sales %>% filter_at(vars(units, price), any_vars(. > 7))
