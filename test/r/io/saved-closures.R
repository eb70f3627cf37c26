# Objects that hold closures of R's own packages, as GNU R saved them. Other tests set SAVED to another writer's file.
saved <- readRDS(Sys.getenv("SAVED", file.path(Sys.getenv("FIXTURES"), "io", "closures-by-r.rds")))
small <- saved$small
show <- function(...) cat(signif(c(...), 5), "\n")
at <- c(0, 1.5, 2, NA, 9)

for (model in saved$models) {
  show(predict(model, data.frame(x = 2.5), type = "response"), residuals(model)[1], deviance(model), AIC(model))
}
for (family in saved$families) {
  show(family$linkfun(0.3), family$linkinv(0.3), family$mu.eta(0.3), family$dev.resids(1, 0.3, 2))
  show(coef(glm(hit ~ x, family, small)))
}
for (step in saved$steps) show(step(at), knots(step))
quantile(saved$steps[[1]])
for (curve in saved$curves) show(curve(at))
for (spline in saved$splines) show(spline(at[-4]), spline(at[-4], deriv = 1))
for (wrapper in saved$wrappers) show(wrapper(at))
saved$palette(3)
for (fn in saved$exports) print(sapply(list(1:3), fn))

# Saving and reading gives the same functions back.
again <- function(object) unserialize(serialize(object, NULL))
identical(again(list(sd, paste, binomial()$linkinv)), list(sd, paste, binomial()$linkinv))
show(again(saved$families[[1]])$dev.resids(1, 0.3, 2), again(saved$splines[[2]])(0))
