# An everyday analysis: read, reshape, summarise, model, plot. It prints nothing whose look varies by version.
suppressPackageStartupMessages({
  library(readr)
  library(dplyr)
  library(tidyr)
  library(ggplot2)
})
path <- tempfile(fileext = ".csv")
write_csv(mutate(mtcars, model = rownames(mtcars)), path)
cars <- read_csv(path, show_col_types = FALSE) |> mutate(litres = 235.215 / mpg)

spread_of <- function(x) {
  gap <- max(x) - min(x)
  round(gap, 2)
}
summarise_by <- function(data, group) {
  data %>%
    pivot_longer(c(litres, hp), names_to = "measure") %>%
    group_by(desc({{ group }}), measure) %>%
    summarise(spread = spread_of(value), .groups = "drop")
}
as.data.frame(summarise_by(cars, am))

with(cars, {
  weighted.mean(litres, wt)
})
fit <- lm(litres ~ wt, cars)
round(coef(fit), 3)

figure <- ggplot(cars, aes(wt, litres)) + geom_point() + scale_x_continuous(labels = function(x) paste(x, "t"))
nrow(layer_data(figure))
ggsave("figure.pdf", figure, width = 4, height = 3)
readChar("figure.pdf", 4)
