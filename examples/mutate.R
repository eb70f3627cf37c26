# Stopping inside your own packages. It needs GNU R, with dplyr and ggplot2.
#
# Put a breakpoint on the line that computes `gap`, and press F5. The program
# stops once for each class of car, with that group's columns as the first scope.
# The plot is in the Plots panel.

library(dplyr, warn.conflicts = FALSE)
library(ggplot2)

cars <- select(mpg, class, displ, hwy)
ggplot(cars, aes(displ, hwy, colour = class)) +
  geom_point()

against_class <- function(data, unit) {
  data |>
    group_by(class) |>
    mutate(
      best = max(hwy),
      gap = (best - hwy) * unit
    )
}

gaps <- against_class(cars, unit = 0.425)
print(summarise(gaps, km_per_litre = mean(gap)))
