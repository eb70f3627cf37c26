# The folders in which packages are looked for. They are the companion's, and without one we work them out.

.packageState <- new.env(parent = emptyenv())

.libPaths <- function(new, include.site = TRUE) {
  if (.hasCompanion()) {
    if (missing(new)) return(.askCompanion(".libPaths"))
    return(invisible(.askCompanion(".libPaths", new, include.site)))
  }
  if (missing(new)) return(.packageState$paths %||% .libraryPaths(.userLibraries(), TRUE))
  .packageState$paths <- .libraryPaths(new, include.site)
  invisible(.packageState$paths)
}

.libraryPaths <- function(first, includeSite) {
  .existingFolders(c(Sys.glob(path.expand(as.character(first))), if (includeSite) .Library.site, .Library))
}

.existingFolders <- function(paths) unique(normalizePath(paths[dir.exists(paths)], "/"))

.pathsInVariable <- function(name) {
  strsplit(.startingVariable(name), .Platform$path.sep, fixed = TRUE)[[1L]]
}

# Of the folders that match, the one with the highest version of R in its name.
.newestFolder <- function(patterns) {
  paths <- Sys.glob(path.expand(patterns))
  versions <- regmatches(paths, gregexpr("[0-9]+([.][0-9]+)+", paths))
  versions <- numeric_version(vapply(versions, function(found) rev(c("0.0", found))[[1L]], ""))
  if (length(paths) > 0L) paths[[which(versions == max(versions))[[1L]]]]
}

.userLibraries <- function() {
  usual <- switch(.systemInfo()$platform,
    linux = "~/R/*-library/*",
    darwin = c("~/Library/R/*/*/library", "~/Library/R/*/library"),
    windows = file.path(
      chartr("\\", "/", Sys.getenv(c("LOCALAPPDATA", "USERPROFILE"))),
      c("R/win-library/*", "Documents/R/win-library/*")
    )
  )
  # R fills in such marks as %v for its version. We take the newest folder that fits.
  expand <- function(path) {
    if (path == "%U") return(.newestFolder(usual))
    if (grepl("%[Vvpoa]", path)) .newestFolder(gsub("%[Vvpoa]", "*", path)) else path
  }
  own <- .pathsInVariable("R_LIBS_USER")
  if (length(own) == 0L) own <- "%U"
  c(.pathsInVariable("R_LIBS"), unlist(lapply(setdiff(own, "NULL"), expand)))
}

.Library.site <- local({
  usual <- c(
    "/usr/local/lib/R/site-library", "/opt/homebrew/lib/R/*/site-library", "/usr/share/R/library",
    file.path(dirname(.Library), "site-library")
  )
  chosen <- .pathsInVariable("R_LIBS_SITE")
  # An empty entry is left where the site's file builds on R's own setting.
  if (length(chosen) == 0L || any(c("%S", "") %in% chosen)) chosen <- c(chosen, usual)
  .existingFolders(Sys.glob(path.expand(chosen)))
})

# The library of the R that is installed, where users may have put packages too. Failing that, our own.
.Library <- local({
  homes <- switch(.systemInfo()$platform,
    linux = c("/usr/lib/R", "/usr/lib64/R", "/usr/local/lib/R", "/opt/R/*/lib/R"),
    darwin = c("/Library/Frameworks/R.framework/Resources", "/opt/homebrew/lib/R", "/usr/local/lib/R"),
    windows = file.path(
      chartr("\\", "/", Sys.getenv(c("ProgramFiles", "LOCALAPPDATA"))), c("R/R-*", "Programs/R/R-*")
    )
  )
  if (nzchar(Sys.getenv("R_HOME"))) homes <- chartr("\\", "/", Sys.getenv("R_HOME"))
  found <- unlist(lapply(file.path(homes, "library"), .newestFolder))
  c(found, dirname(.ownPackagePaths()[["base"]]))[[1L]]
})
