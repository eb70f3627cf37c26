# The edition decides how values are compared and conditions caught. A package names it in its DESCRIPTION.

edition_get <- function() {
  if (!is.null(.state$edition)) return(.state$edition)
  if (!identical(.state$folder, getwd())) {
    .state$folder <- getwd()
    .state$folderEdition <- .editionAt(getwd())
  }
  .state$folderEdition
}

.editionAt <- function(folder) {
  root <- .enclosingPackage(folder)
  edition <- if (!is.null(root)) .readDescription(root)["Config/testthat/edition"]
  if (is.null(edition) || is.na(edition)) 2L else as.integer(edition)
}

local_edition <- function(x, .env = parent.frame()) {
  stopifnot(is.numeric(x), length(x) == 1L)
  .localState("edition", x, .env)
  invisible()
}

.deprecatedIn3 <- function(what, advice = NULL) {
  if (edition_get() >= 3) warn(c(paste0("`", what, "` was deprecated in the 3rd edition."), i = advice))
}
