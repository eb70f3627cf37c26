# The data sets that one name loads together.
.dataBundles <- list(
  state = paste0("state.", c("abb", "area", "center", "division", "name", "region", "x77")),
  stackloss = c("stack.loss", "stack.x", "stackloss"),
  freeny = c("freeny", "freeny.x", "freeny.y"),
  beavers = c("beaver1", "beaver2"),
  BJsales = c("BJsales", "BJsales.lead"),
  euro = c("euro", "euro.cross"),
  UKDriverDeaths = c("Seatbelts", "UKDriverDeaths"),
  UKLungDeaths = c("fdeaths", "ldeaths", "mdeaths")
)

data <- function(..., list = character(), package = NULL, lib.loc = NULL,
                 verbose = getOption("verbose"), envir = .GlobalEnv, overwrite = TRUE) {
  requested <- c(as.character(substitute(list(...))[-1L]), list)
  if (length(requested) == 0L) .unsupported("listing the data sets with 'data()'")
  if (!is.null(lib.loc)) .unsupported("argument 'lib.loc' of 'data'")
  homes <- if (is.null(package)) {
    lapply(grep("^package:", search(), value = TRUE), as.environment)
  } else {
    lapply(package, .packageData)
  }
  for (name in requested) {
    members <- if (name %in% names(.dataBundles)) .dataBundles[[name]] else name
    home <- Find(function(env) .holdsData(env, members[1L]), homes)
    if (is.null(home)) {
      warning(sprintf("data set %s not found", sQuote(name)))
      next
    }
    for (member in members) {
      if (overwrite || !exists(member, envir, inherits = FALSE)) {
        assign(member, get(member, home), envir)
      } else {
        warning("an object named ", sQuote(member), " already exists and will not be overwritten")
      }
    }
  }
  invisible(requested)
}

.packageData <- function(package) {
  if (package == "datasets") return(as.environment("package:datasets"))
  namespace <- asNamespace(package)
  lazy_data <- namespace[[".__NAMESPACE__."]][["lazydata"]]
  if (is.null(lazy_data)) namespace else lazy_data
}

.holdsData <- function(env, name) exists(name, env, inherits = FALSE) && !is.function(env[[name]])
