.parseVersions <- function(x, strict, pattern, classes) {
  text <- as.character(x)
  isValid <- grepl(pattern, text)
  if (strict && !all(isValid)) {
    stop("invalid version specification ", toString(sQuote(unique(text[!isValid]))), call. = FALSE)
  }
  parts <- lapply(strsplit(replace(text, !isValid, ""), "[.-]"), as.integer)
  structure(parts, names = names(x), class = c(classes, "numeric_version"))
}

numeric_version <- function(x, strict = TRUE) .parseVersions(x, strict, "^(\\d+[.-])*\\d+$", NULL)

# Such as `R.version`.
.isVersionRecord <- function(x) is.list(x) && !anyNA(match(c("major", "minor"), names(x)))

package_version <- function(x, strict = TRUE) {
  if (.isVersionRecord(x)) return(R_system_version(sprintf("%s.%s", x[["major"]], x[["minor"]])))
  .parseVersions(x, strict, "^(\\d+[.-])+\\d+$", "package_version")
}

R_system_version <- function(x, strict = TRUE) {
  .parseVersions(x, strict, "^(\\d+[.-]){2}\\d+$", c("R_system_version", "package_version"))
}

getRversion <- function() package_version(R.version)

is.numeric_version <- function(x) inherits(x, "numeric_version")

is.package_version <- function(x) inherits(x, "package_version")

as.numeric_version <- function(x) if (is.numeric_version(x)) x else numeric_version(x)

as.package_version <- function(x) if (is.package_version(x)) x else package_version(x)

is.na.numeric_version <- function(x) lengths(unclass(x)) == 0L

format.numeric_version <- function(x, ...) {
  replace(vapply(unclass(x), paste, "", collapse = "."), is.na(x), NA)
}

as.character.numeric_version <- function(x, ...) unname(format(x))

print.numeric_version <- function(x, quote = FALSE, ...) {
  if (length(x) == 0L) {
    cat("<0 elements>\n")
  } else {
    print(ifelse(is.na(x), NA_character_, sQuote(as.character(x))), quote = quote, ...)
  }
  invisible(x)
}

c.numeric_version <- function(..., recursive = FALSE) {
  versions <- lapply(list(...), as.numeric_version)
  classes <- unique(lapply(versions, class))
  parts <- do.call(c, lapply(versions, unclass))
  structure(parts, class = if (length(classes) == 1L) classes[[1L]] else "numeric_version")
}

`[.numeric_version` <- function(x, i, j) {
  parts <- lapply(unclass(x)[i], as.integer)
  structure(if (missing(j)) parts else lapply(parts, `[`, j), class = class(x))
}

`[[.numeric_version` <- function(x, ..., exact = NULL) {
  if (...length() > 1L) {
    return(unclass(x)[[..1]][..2])
  }
  structure(list(unclass(x)[[...]]), class = class(x))
}

`$.package_version` <- function(x, name) {
  vapply(unclass(x), `[`, 0L, pmatch(name, c("major", "minor", "patchlevel")))
}

as.list.numeric_version <- function(x, ...) {
  lapply(unclass(x), function(parts) structure(list(parts), class = class(x)))
}

# Ranks in which trailing zeros do not count.
xtfrm.numeric_version <- function(x) {
  padded <- vapply(unclass(x), function(parts) paste(sprintf("%010d", parts), collapse = ""), "")
  keys <- replace(sub("(0{10})+$", "", padded), is.na(x), NA)
  match(keys, sort(unique(keys), method = "radix"))
}

Ops.numeric_version <- function(e1, e2) {
  if (!.Generic %in% c("<", "<=", "==", "!=", ">=", ">")) {
    stop(.Generic, " not defined for \"numeric_version\" objects")
  }
  ranks <- xtfrm(c.numeric_version(e1, e2))
  isLeft <- seq_along(ranks) <= length(e1)
  get(.Generic)(ranks[isLeft], ranks[!isLeft])
}

Summary.numeric_version <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "range")) {
    stop(.Generic, " not defined for \"numeric_version\" objects")
  }
  versions <- c.numeric_version(...)
  ranks <- xtfrm(versions)
  versions[match(get(.Generic)(ranks, na.rm = na.rm), ranks)]
}

`[<-.numeric_version` <- function(x, i, j, value) {
  parts <- unclass(x)
  if (missing(j)) {
    parts[i] <- unclass(as.numeric_version(value))
  } else {
    parts[i] <- Map(replace, parts[i], list(j), as.integer(value))
  }
  `class<-`(parts, class(x))
}

`[[<-.numeric_version` <- function(x, ..., value) {
  parts <- unclass(x)
  position <- c(...)
  parts[[position]] <- if (length(position) > 1L) as.integer(value) else unlist(as.numeric_version(value))
  `class<-`(parts, class(x))
}

`is.na<-.numeric_version` <- function(x, value) `[<-`(x, value, value = numeric_version(NA, strict = FALSE))

anyNA.numeric_version <- function(x, recursive = FALSE) any(is.na(x))

rep.numeric_version <- function(x, ...) structure(NextMethod(), class = oldClass(x))

duplicated.numeric_version <- function(x, incomparables = FALSE, ...) duplicated(xtfrm(x), incomparables, ...)

unique.numeric_version <- function(x, incomparables = FALSE, ...) x[!duplicated(x, incomparables, ...)]
