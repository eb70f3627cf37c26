# A function of the user's is applied to each of 10,000 groups.
suppressPackageStartupMessages(library(dplyr))
set.seed(2)
visits <- tibble(
  patient = rep(1:10000, each = 20),
  week = rep(1:20, 10000),
  weight = 80 + rnorm(200000, sd = 4)
)

slope <- function(x, y) {
  centred <- x - mean(x)
  sum(centred * (y - mean(y))) / sum(centred^2)
}

trends <- visits %>%
  group_by(patient) %>%
  summarise(trend = slope(week, weight), heaviest = max(weight))
print(trends %>% arrange(desc(trend)) %>% head(5))
print(summary(trends$trend))
