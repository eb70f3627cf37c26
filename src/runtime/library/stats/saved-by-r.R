# The private names of GNU R's stats that its families and splines call, for those that it saved.
# Its interpolating functions call `.approxfun`, as ours do.

.Call <- function(routine, ...) {
  switch(deparse1(substitute(routine)),
    C_logit_link = make.link("logit")$linkfun(...),
    C_logit_linkinv = make.link("logit")$linkinv(...),
    C_logit_mu_eta = make.link("logit")$mu.eta(...),
    C_binomial_dev_resids = binomial()$dev.resids(...),
    base::.Call(routine, ...)
  )
}

# `z` has the knots, and for each the coefficients of a cubic. Its method 1 is periodic, and 2 is natural.
.splinefun <- function(x, z) {
  at <- as.double(x)
  first <- z$x[[1L]]
  if (z$method == 1L && z$n > 1L) at <- first + (at - first) %% (z$x[[z$n]] - first)
  piece <- pmax(findInterval(at, z$x), 1L)
  offset <- at - z$x[piece]
  cubic <- z$d[piece] * (z$method != 2L | at >= first)
  z$y[piece] + offset * (z$b[piece] + offset * (z$c[piece] + offset * cubic))
}
