# topenv() starts from base when it is given no environment.
inStats <- function(x) environmentName(topenv(x))
environment(inStats) <- asNamespace("stats")
c(inStats(NULL), inStats(inStats), inStats(environment(inStats)), inStats(emptyenv()))

# The cache that code resets before it changes the time zone.
bindingIsLocked(".sys.timezone", baseenv())
unlockBinding(".sys.timezone", baseenv())
assign(".sys.timezone", "Africa/Lagos", baseenv())
Sys.timezone()
assign(".sys.timezone", NA, baseenv())
Sys.timezone()
