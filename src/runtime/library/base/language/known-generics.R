# Tables of R's S3 generics, which packages read to tell a generic from an ordinary function.

.S3PrimitiveGenerics <- c(
  "anyNA", "as.character", "as.complex", "as.double", "as.environment", "as.integer", "as.logical", "as.call",
  "as.numeric", "as.raw", "c", "dim", "dim<-", "dimnames", "dimnames<-", "is.array", "is.finite",
  "is.infinite", "is.matrix", "is.na", "is.nan", "is.numeric", "length", "length<-", "levels<-", "names",
  "names<-", "rep", "seq.int", "xtfrm"
)

.knownS3Generics <- local({
  generics <- list(
    base = c(
      "Math", "Ops", "Summary", "Complex", "as.character", "as.data.frame", "as.environment", "as.matrix",
      "as.vector", "cbind", "labels", "print", "rbind", "rep", "seq", "seq.int", "plot", "sequence", "solve",
      "summary", "t"
    ),
    utils = c("edit", "str"),
    graphics = c("contour", "hist", "identify", "image", "lines", "pairs", "points", "text"),
    stats = c(
      "add1", "AIC", "anova", "biplot", "coef", "confint", "deviance", "df.residual", "drop1", "extractAIC",
      "fitted", "formula", "logLik", "model.frame", "model.matrix", "predict", "profile", "qqnorm",
      "residuals", "se.contrast", "terms", "update", "vcov"
    )
  )
  structure(rep(names(generics), lengths(generics)), names = unlist(generics, use.names = FALSE))
})
