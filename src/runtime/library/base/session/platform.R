# The version is that of the R whose behaviour rscope follows.
.ownVersion <- local({
  system <- .systemInfo()
  os <- c(linux = "linux-gnu", darwin = "darwin", windows = "mingw32")[[system$platform]]
  vendor <- c(linux = "pc", darwin = "apple", windows = "w64")[[system$platform]]
  fields <- list(
    platform = paste(system$machine, vendor, os, sep = "-"),
    arch = system$machine,
    os = os,
    crt = if (.onWindows()) "ucrt",
    system = paste0(system$machine, ", ", os),
    status = "",
    major = "4",
    minor = "6.0",
    year = "2026",
    month = "04",
    day = "24",
    `svn rev` = "unknown",
    language = "R",
    version.string = "R version 4.6.0 (2026-04-24)",
    nickname = "rscope"
  )
  structure(fields[lengths(fields) > 0L], class = "simple.list")
})

# A profile that asks for the version does so to choose a library, as renv's does, so it gets the companion's.
R.version <- if (.isStartingUp() && .hasCompanion()) {
  .askCompanion("get", "R.version", baseenv())
} else {
  .ownVersion
}

.defaultPackageVersion <- function() format(package_version(if (.isCompanionRunning()) R.version else .ownVersion))

version <- R.version

R.version.string <- R.version$version.string

R.Version <- function() unclass(R.version)

.Platform <- list(
  OS.type = if (.onWindows()) "windows" else "unix",
  file.sep = "/",
  dynlib.ext = if (.onWindows()) ".dll" else ".so",
  GUI = if (.onWindows()) "RTerm" else "unknown",
  endian = "little",
  pkgType = if (.onWindows()) "win.binary" else "source",
  path.sep = if (.onWindows()) ";" else ":",
  r_arch = if (.onWindows()) "x64" else ""
)

.Machine <- list(
  double.eps = 2^-52,
  double.neg.eps = 2^-53,
  double.xmin = 2^-1022,
  double.xmax = 1.7976931348623157e308,
  double.base = 2L,
  double.digits = 53L,
  double.rounding = 5L,
  double.guard = 0L,
  double.ulp.digits = -52L,
  double.neg.ulp.digits = -53L,
  double.exponent = 11L,
  double.min.exp = -1022L,
  double.max.exp = 1024L,
  integer.max = 2147483647L,
  sizeof.long = if (.onWindows()) 4L else 8L,
  sizeof.longlong = 8L,
  sizeof.longdouble = 0L,
  sizeof.pointer = 8L,
  sizeof.time_t = 8L
)

Sys.info <- function() {
  system <- .systemInfo()
  info <- c(
    sysname = c(linux = "Linux", darwin = "Darwin", windows = "Windows")[[system$platform]],
    release = system$release,
    version = "unknown",
    nodename = system$nodeName,
    machine = system$machine,
    login = system$user,
    user = system$user,
    effective_user = system$user
  )
  if (.onWindows()) info[c("release", "version", "machine")] <- .windowsNames(system$release, system$machine)
  info
}

# `release` is such as "10.0.22631".
.windowsNames <- function(release, machine) {
  numbers <- strsplit(release, ".", fixed = TRUE)[[1L]]
  c(paste(numbers[[1L]], "x64"), paste("build", numbers[[3L]]), chartr("_", "-", machine))
}

`[.Dlist` <- function(x, i, ...) `class<-`(unclass(x)[i, ...], class(x))

print.Dlist <- function(x, ...) {
  writeLines(formatDL(x, ...))
  invisible(x)
}

# Nothing is installed but rscope's own library, so only the environment can name a home.
R.home <- function(component = "home") {
  home <- Sys.getenv("R_HOME")
  if (!nzchar(home) || .hasCompanion()) .unsupported("'R.home' without the environment variable R_HOME")
  if (component == "home") home else file.path(home, component)
}

Sys.which <- function(names) {
  folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1L]]
  suffixes <- ""
  if (.onWindows()) {
    folders <- c(".", gsub('"', "", folders[nzchar(folders)], fixed = TRUE))
    suffixes <- c("", ".exe", ".com", ".cmd", ".bat")
  }
  locate <- function(name) {
    places <- if (basename(name) == name) file.path(folders, name) else name
    candidates <- paste0(rep(places, each = length(suffixes)), suffixes)
    found <- candidates[file.access(candidates, 1L) == 0L & !dir.exists(candidates)]
    if (length(found) == 0L) "" else if (.onWindows()) normalizePath(found[[1L]]) else found[[1L]]
  }
  vapply(as.character(names), function(name) if (is.na(name)) NA_character_ else locate(name), "")
}
