.version <- "1.3.2"

.lacking <- c(
  "tidyverse_conflicts", "tidyverse_deps", "tidyverse_logo", "tidyverse_packages", "tidyverse_sitrep",
  "tidyverse_update"
)

# In the order in which the real package attaches them.
.members <- c("ggplot2", "tibble", "tidyr", "readr", "purrr", "dplyr", "stringr", "forcats", "lubridate")

.onAttach <- function(libname, pkgname) {
  isOurs <- vapply(.members, .isBundled, NA)
  for (member in .members[isOurs]) library(member, character.only = TRUE, warn.conflicts = FALSE)
  if (isTRUE(getOption("tidyverse.quiet"))) return()
  packageStartupMessage(
    "Attaching rscope's own subsets of ", toString(.members[isOurs]), ".\n",
    "Not available in rscope: ", toString(.members[!isOurs]), "."
  )
}
