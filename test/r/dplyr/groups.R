source(file.path(Sys.getenv("FIXTURES"), "helpers", "dplyr.R"))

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

# A group's slice of a column keeps its names, class and other attributes.
kinds <- tibble(
  g = c(1, 2, 1), x = c(p = 1, q = 2, r = 3), day = as.Date("2020-01-01") + 0:2,
  noted = structure(1:3, note = "kept"), cells = list(1, NULL, "c")
)
kinds %>%
  group_by(g) %>%
  summarise(toString(names(x)), last = max(day), note = attr(noted, "note"), size = sum(lengths(cells)))
