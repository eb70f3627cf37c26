# Each draws all its numerators before any denominator, so that the streams agree with R's.

.noncentralTDraws <- function(n, df, ncp) rnorm(n, ncp) / sqrt(rchisq(n, df) / df)

.noncentralRatioDraws <- function(n, df1, df2, ncp) (rchisq(n, df1, ncp) / df1) / (rchisq(n, df2) / df2)

.noncentralBetaDraws <- function(n, shape1, shape2, ncp) {
  part <- rchisq(n, 2 * shape1, ncp)
  part / (part + rchisq(n, 2 * shape2))
}
