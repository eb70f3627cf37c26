# Other processes get what they need of the script's variables and functions.
library(parallel)
offset <- 100
scaled_by <- function(factor) {
  force(factor)
  function(i) i * factor
}
cluster <- makeCluster(1)
clusterExport(cluster, "offset")
unlist(parLapply(cluster, 1:2, function(i) i + offset))
unlist(parLapply(cluster, 1:2, scaled_by(3)))
stopCluster(cluster)

helper <- function(i) i + offset
unlist(mclapply(1:2, function(i) helper(i) * 2, mc.cores = if (.Platform$OS.type == "unix") 2 else 1))
cat("before\n")
system2(file.path(R.home("bin"), "Rscript"), c("-e", shQuote("cat('from a child\\n')")))
cat("after\n")
