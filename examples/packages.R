# An analysis with your own packages. It needs GNU R, with dplyr and ggplot2.
#
# Put a breakpoint on the line that computes `litres`, and press F5. The
# Variables view lists the columns of `cars`, which ggplot2 supplied and dplyr
# filtered. The packages run in your R, and this file runs in rscope. Continue,
# and the figure is saved in the working directory.

library(dplyr, warn.conflicts = FALSE)
library(ggplot2)

litres_per_100_km <- function(cars, city_share) {
  with(cars, {
    miles_per_gallon <- 1 / (city_share / cty + (1 - city_share) / hwy)
    litres <- 235.2 / miles_per_gallon
    round(litres, 1)
  })
}

recent <- mpg |> filter(year == 2008)
recent$litres <- litres_per_100_km(recent, city_share = 0.55)

recent |>
  group_by(class) |>
  summarise(models = n(), litres = mean(litres)) |>
  arrange(litres) |>
  print()

fit <- lm(litres ~ displ, recent)
cat("Litres per 100 km for each litre of engine:", round(coef(fit)[["displ"]], 2), "\n")

figure <- ggplot(recent, aes(displ, litres)) +
  geom_point(aes(colour = class)) +
  geom_smooth(method = "lm", formula = y ~ x)
ggsave("consumption.png", figure, width = 6, height = 4)
cat("The figure is in consumption.png\n")
