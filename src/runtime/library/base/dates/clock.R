Sys.time <- function() .POSIXct(.clockSeconds())

Sys.Date <- function() as.Date(as.POSIXlt(Sys.time()))

date <- function() format(Sys.time(), "%a %b %e %H:%M:%S %Y")

# Code that changes the zone for a while, as withr's does, resets this cache.
.sys.timezone <- NA_character_

Sys.timezone <- function(location = TRUE) {
  if (!location) warning("Sys.timezone(location = FALSE) is defunct and ignored")
  if (is.na(.sys.timezone)) .sessionTimeZone() else .sys.timezone
}

OlsonNames <- function(tzdir = NULL) {
  if (!is.null(tzdir)) .unsupported("argument 'tzdir' of 'OlsonNames'")
  # Intl lists one name for each zone, which is not always the current one.
  otherNames <- c(
    "UTC", "GMT", "CET", "EET", "EST", "HST", "MET", "MST", "WET",
    "CST6CDT", "EST5EDT", "MST7MDT", "PST8PDT", "Etc/GMT", "Etc/UTC", sprintf("Etc/GMT%+d", -14:12),
    paste0("US/", c("Alaska", "Arizona", "Central", "Eastern", "Hawaii", "Mountain", "Pacific")),
    paste0("Asia/", c("Ho_Chi_Minh", "Kathmandu", "Kolkata", "Yangon")),
    "America/Argentina/Buenos_Aires", "Europe/Kyiv"
  )
  sort(unique(c(.timeZoneNames(), otherNames)))
}

# The instants that followed each leap second, from the bulletins of the IERS.
.leap.seconds <- as.POSIXct(tz = "GMT", sort(c(
  paste0(c(1973:1980, 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017), "-01-01"),
  paste0(c(1972, 1981:1983, 1985, 1992:1994, 1997, 2012, 2015), "-07-01")
)))
