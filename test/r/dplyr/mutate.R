suppressPackageStartupMessages(library(dplyr))
sales <- tibble(
  shop = c("b", "a", "b", "C", "a", NA),
  item = factor(c("pen", "ink", "ink", "pen", "pen", "pen"), c("pen", "ink", "pad")),
  units = c(3L, 1L, NA, 8L, 5L, 2L),
  price = c(1.5, 12, 11.25, 1.75, 1.5, 2)
)

sales %>% mutate(total = units * price, share = total / sum(total, na.rm = TRUE), price = NULL)
sales %>% group_by(shop) %>% mutate(k = n(), place = row_number(), before = lag(price), .after = shop)
sales %>% mutate(total = units * price, .keep = "unused")
sales %>% transmute(shop, units * 2, tibble(a = 1, b = a))
sales %>% mutate(across(where(is.numeric), list(half = ~ .x / 2), .names = "{.fn}_{.col}"), .keep = "none")
sales %>% rowwise() %>% mutate(most = max(c_across(units:price), na.rm = TRUE))
sales %>% mutate(band = { limit <- 2; ifelse(price > limit, "high", "low") }) %>% pull(band, shop)
head(mtcars, 2) %>% mutate(ratio = hp / wt) %>% select(last_col())
