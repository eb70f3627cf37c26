# A figure with facets, a smoother and a labelling function is saved to a file.
library(ggplot2)
in_thousands <- function(dollars) paste0("$", dollars / 1000, "k")

stones <- subset(diamonds, carat < 3)
figure <- ggplot(stones, aes(carat, price, colour = clarity)) +
  geom_point(alpha = 0.3, size = 0.5) +
  geom_smooth(method = "lm", formula = y ~ poly(x, 2), se = FALSE) +
  facet_wrap(~cut) +
  scale_y_continuous(labels = in_thousands) +
  labs(title = "Price by weight", x = "Carats", y = NULL) +
  theme_minimal()

file <- tempfile(fileext = ".png")
ggsave(file, figure, width = 9, height = 6, dpi = 150)
cat(file.size(file) > 10000, nrow(layer_data(figure, 2)), "\n")
