str <- function(object, ...) UseMethod("str")

strOptions <- function(strict.width = "no", digits.d = 3L, vec.len = 4L, list.len = 99L,
                       deparse.lines = NULL, drop.deparse.attr = TRUE,
                       formatNum = function(x, ...) {
                         format(x, trim = TRUE, drop0trailing = TRUE, ...)
                       }) {
  mget(names(formals(sys.function())))
}

str.default <- function(object, max.level = NA, vec.len = strO$vec.len, digits.d = strO$digits.d,
                        nchar.max = 128, give.attr = TRUE,
                        drop.deparse.attr = strO$drop.deparse.attr, give.head = TRUE,
                        give.length = give.head, width = getOption("width"), nest.lev = 0,
                        indent.str = paste(rep.int(" ", max(0, nest.lev + 1)), collapse = ".."),
                        comp.str = "$ ", no.list = FALSE, envir = baseenv(),
                        strict.width = strO$strict.width, formatNum = strO$formatNum,
                        list.len = strO$list.len, deparse.lines = strO$deparse.lines, ...) {
  if (.isFormattedByPackage(object)) .unsupported("a class of a package")
  strO <- strOptions()
  chosen <- getOption("str")
  strO[names(chosen)] <- chosen
  style <- list(
    max.level = max.level, vec.len = vec.len, digits.d = digits.d, nchar.max = nchar.max,
    give.attr = give.attr, drop.deparse.attr = drop.deparse.attr, give.head = give.head,
    give.length = give.length, width = width, nest.lev = nest.lev, indent.str = indent.str,
    comp.str = comp.str, no.list = no.list, formatNum = formatNum, list.len = list.len,
    deparse.lines = deparse.lines, fillsLine = missing(vec.len)
  )
  strict.width <- match.arg(strict.width, c("no", "cut", "wrap"))
  if (strict.width == "no") {
    .strObject(object, style)
  } else {
    writeLines(.strFitLines(capture.output(.strObject(object, style)), strict.width, style))
  }
  invisible()
}

.isFormattedByPackage <- function(x) {
  if (!is.atomic(x) || !is.object(x) || !.isCompanionRunning()) return(FALSE)
  any(vapply(class(x), function(each) .isForeign(getS3method("format", each, optional = TRUE)), NA))
}

.strFitLines <- function(lines, method, style) {
  if (method == "wrap") {
    lines <- strwrap(lines, width = style$width, exdent = nchar(style$indent.str) + 2L)
  }
  long <- nchar(lines) > style$width
  lines[long] <- paste0(strtrim(lines[long], style$width - 2L), "..")
  lines
}

# Each describer writes its lines, and returns the names of the attributes that those account for.
.strObject <- function(x, style) {
  describe <- if (isS4(x) && is.object(x)) {
    .strFormal
  } else if (is.null(x)) {
    function(x, style) cat(" NULL\n")
  } else if (is.list(x)) {
    .strList
  } else if (inherits(x, "factor")) {
    .strFactor
  } else if (is.atomic(x)) {
    .strVector
  } else if (is.function(x)) {
    .strFunction
  } else if (is.language(x)) {
    .strLanguage
  } else if (typeof(x) == "...") {
    .strDots
  } else {
    .strReference
  }
  covered <- describe(x, style)
  if (is.object(x) && is.language(x)) style$indent.str <- paste(style$indent.str, "..")
  if (style$give.attr && !isS4(x)) .strAttributes(x, covered, style)
}

# Describes a part of an object, one level further in.
.strPart <- function(part, style, indent = paste(style$indent.str, ".."),
                    give.length = style$give.length) {
  str(part,
    max.level = style$max.level, vec.len = style$vec.len, digits.d = style$digits.d,
    nchar.max = style$nchar.max, give.attr = style$give.attr,
    drop.deparse.attr = style$drop.deparse.attr, give.head = style$give.head,
    give.length = give.length, width = style$width, nest.lev = style$nest.lev + 1,
    indent.str = indent, formatNum = style$formatNum, list.len = style$list.len,
    deparse.lines = style$deparse.lines, strict.width = "no"
  )
}

.strAttributes <- function(x, covered, style) {
  allAttributes <- attributes(x)
  giveLength <- style$give.length || inherits(x, "data.frame") || style$nest.lev > 0
  for (name in names(allAttributes)) {
    if (name %in% covered) next
    cat(style$indent.str, "- attr(*, \"", name, "\")=", sep = "")
    .strPart(allAttributes[[name]], style, give.length = giveLength)
  }
}

.strPlural <- function(count, noun) paste0(count, " ", noun, if (count != 1L) "s")

.strClasses <- function(classes) {
  quoted <- paste0("'", classes, "'", collapse = ", ")
  paste0(if (length(classes) > 1L) "Classes " else "Class ", quoted, " ")
}

.strList <- function(x, style) {
  parts <- unclass(x)
  frameAttributes <- if (inherits(x, "data.frame")) c("class", "row.names")
  if (length(parts) == 0L) {
    if (is.null(frameAttributes)) cat(if (!is.null(names(x))) " Named", " list()\n", sep = "")
    return(c("names", frameAttributes))
  }
  isHidden <- .strIsHidden(x, parts)
  hasMethod <- .strHasMethod(x)
  if (!style$no.list && !hasMethod) {
    kind <- if (is.pairlist(x)) "Dotted pair list" else "List"
    if (isHidden) kind <- paste(.strClasses(oldClass(x)), "hidden list")
    cat(kind, " of ", length(parts), "\n", sep = "")
  }
  if (is.na(style$max.level) || style$nest.lev < style$max.level) .strComponents(parts, style)
  c("names", if (isHidden || hasMethod) "class", frameAttributes)
}

# Whether the methods of a class make it look like something other than the list that it is.
.strIsHidden <- function(x, parts) {
  if (!is.object(x) || inherits(x, "data.frame")) {
    return(FALSE)
  }
  first <- tryCatch(list(x[[1L]]), error = function(e) NULL)
  length(x) != length(parts) || is.null(first) ||
    (identical(oldClass(first[[1L]]), oldClass(x)) && !is.object(parts[[1L]]))
}

# Such a method has written its own heading before it comes to the default one.
.strHasMethod <- function(x) {
  inherits(x, "data.frame") || any(vapply(oldClass(x), function(name) {
    exists(paste0("str.", name), mode = "function")
  }, NA))
}

.strComponents <- function(parts, style) {
  labels <- if (is.null(names(parts))) character(length(parts)) else format(names(parts))
  for (i in seq_len(min(length(parts), style$list.len))) {
    cat(style$indent.str, style$comp.str, labels[i], ":", sep = "")
    if (identical(parts[[i]], quote(expr = ))) cat(" symbol \n") else .strPart(parts[[i]], style)
  }
  if (length(parts) > style$list.len) cat(style$indent.str, " [list output truncated]\n", sep = "")
}

.strReference <- function(x, style) {
  label <- if (is.environment(x)) format.default(x) else paste0("<", typeof(x), ">")
  cat(if (is.object(x)) .strClasses(oldClass(x)), label, " \n", sep = "")
  "class"
}

str.data.frame <- function(object, ...) {
  others <- setdiff(oldClass(object), "data.frame")
  if (length(others) > 0L) cat("Classes", paste(sQuote(others), collapse = ", "), "and ")
  count <- length(object)
  cat(
    "'data.frame':\t", nrow(object), " obs. of  ", .strPlural(count, "variable"),
    if (count > 0L) ":", "\n",
    sep = ""
  )
  describe <- function(..., give.length = FALSE) {
    str.default(object, ..., give.length = give.length)
  }
  describe(...)
}
