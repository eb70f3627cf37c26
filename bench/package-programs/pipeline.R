# A million orders are read from a file, cleaned, joined, summarised and reshaped.
suppressPackageStartupMessages({
  library(dplyr)
  library(tidyr)
  library(stringr)
  library(readr)
})
set.seed(1)
n <- 1e6
customers <- tibble(
  customer = sprintf("C%05d", 1:20000),
  region = sample(c("north", "south", "east", "west"), 20000, replace = TRUE)
)
file <- tempfile(fileext = ".csv")
tibble(
  order = seq_len(n),
  customer = sample(customers$customer, n, replace = TRUE),
  product = sample(c("tea ", "Coffee", "cocoa", " Juice", "water"), n, replace = TRUE),
  day = as.Date("2023-01-01") + sample(0:364, n, replace = TRUE),
  units = sample(c(1:9, NA), n, replace = TRUE),
  price = round(runif(n, 1, 20), 2)
) %>% write_csv(file, progress = FALSE)

orders <- read_csv(file, show_col_types = FALSE, progress = FALSE)
cat(nrow(orders), "orders,", sum(is.na(orders$units)), "without units\n")

sales <- orders %>%
  filter(!is.na(units)) %>%
  mutate(
    product = str_to_lower(str_trim(product)),
    revenue = units * price,
    size = case_when(revenue > 100 ~ "large", revenue > 20 ~ "medium", TRUE ~ "small")
  ) %>%
  left_join(customers, by = "customer") %>%
  arrange(day, order)

sales %>%
  group_by(region, product) %>%
  summarise(revenue = sum(revenue), .groups = "drop") %>%
  pivot_wider(names_from = product, values_from = revenue) %>%
  print()

shares <- sales %>%
  group_by(region) %>%
  mutate(share = revenue / sum(revenue), running = cumsum(revenue)) %>%
  ungroup()
print(count(shares, size, wt = share))
print(quantile(shares$running))
