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

grouped <- group_by(sales, item)
group_data(grouped)
group_rows(grouped)
group_split(grouped[c("item", "price")], .keep = FALSE)
group_map(grouped, ~ nrow(.x))
group_modify(grouped, ~ head(.x, 1))
grouped %>% do(rows = nrow(.))
sales %>% nest_by(item) %>% mutate(rows = nrow(data))
notes(grouped %>% select(price) %>% head(1))
str(grouped[1:2, 2:3])
glimpse(grouped)
