str <- function(object, ...) UseMethod("str")

strOptions <- function(strict.width = "no", digits.d = 3L, vec.len = 4L, list.len = 99L,
                       deparse.lines = NULL, drop.deparse.attr = TRUE,
                       formatNum = function(x, ...) {
                         format(x, trim = TRUE, drop0trailing = TRUE, ...)
                       }) {
  list(
    strict.width = strict.width, digits.d = digits.d, vec.len = vec.len, list.len = list.len,
    deparse.lines = deparse.lines, drop.deparse.attr = drop.deparse.attr, formatNum = formatNum
  )
}

str.default <- function(object, max.level = NA, vec.len = strO$vec.len, digits.d = strO$digits.d,
                        nchar.max = 128, give.attr = TRUE,
                        drop.deparse.attr = strO$drop.deparse.attr, give.head = TRUE,
                        give.length = give.head, width = getOption("width"), nest.lev = 0,
                        indent.str = paste(rep.int(" ", max(0, nest.lev + 1)), collapse = ".."),
                        comp.str = "$ ", no.list = FALSE, envir = baseenv(),
                        strict.width = strO$strict.width, formatNum = strO$formatNum,
                        list.len = strO$list.len, deparse.lines = strO$deparse.lines, ...) {
  strO <- strOptions()
  chosen <- getOption("str")
  strO[names(chosen)] <- chosen
  style <- list(
    max.level = max.level, vec.len = vec.len, digits.d = digits.d, nchar.max = nchar.max,
    give.attr = give.attr, drop.deparse.attr = drop.deparse.attr, give.head = give.head,
    give.length = give.length, width = width, nest.lev = nest.lev, indent.str = indent.str,
    comp.str = comp.str, no.list = no.list, formatNum = formatNum, list.len = list.len,
    deparse.lines = deparse.lines, fills_line = missing(vec.len)
  )
  strict.width <- match.arg(strict.width, c("no", "cut", "wrap"))
  if (strict.width == "no") {
    strObject(object, style)
  } else {
    writeLines(strFitLines(capture.output(strObject(object, style)), strict.width, style))
  }
  invisible()
}

strFitLines <- function(lines, method, style) {
  if (method == "wrap") {
    lines <- strwrap(lines, width = style$width, exdent = nchar(style$indent.str) + 2L)
  }
  long <- nchar(lines) > style$width
  lines[long] <- paste0(strtrim(lines[long], style$width - 2L), "..")
  lines
}

# Each describer writes its lines, and returns the names of the attributes that those account for.
strObject <- function(x, style) {
  describe <- if (isS4(x) && is.object(x)) {
    strFormal
  } else if (is.null(x)) {
    function(x, style) cat(" NULL\n")
  } else if (is.list(x)) {
    strList
  } else if (inherits(x, "factor")) {
    strFactor
  } else if (is.atomic(x)) {
    strVector
  } else if (is.function(x)) {
    strFunction
  } else if (is.language(x)) {
    strLanguage
  } else if (typeof(x) == "...") {
    strDots
  } else {
    strReference
  }
  covered <- describe(x, style)
  if (is.object(x) && is.language(x)) style$indent.str <- paste(style$indent.str, "..")
  if (style$give.attr && !isS4(x)) strAttributes(x, covered, style)
}

# Describes a part of an object, one level further in.
strPart <- function(part, style, indent = paste(style$indent.str, ".."),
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

strAttributes <- function(x, covered, style) {
  all_attributes <- attributes(x)
  give_length <- style$give.length || inherits(x, "data.frame") || style$nest.lev > 0
  for (name in names(all_attributes)) {
    if (name %in% covered) next
    cat(style$indent.str, "- attr(*, \"", name, "\")=", sep = "")
    strPart(all_attributes[[name]], style, give.length = give_length)
  }
}

strPlural <- function(count, noun) paste0(count, " ", noun, if (count != 1L) "s")

strClasses <- function(classes) {
  quoted <- paste0("'", classes, "'", collapse = ", ")
  paste0(if (length(classes) > 1L) "Classes " else "Class ", quoted, " ")
}

strList <- function(x, style) {
  parts <- unclass(x)
  frame_attributes <- if (inherits(x, "data.frame")) c("class", "row.names")
  if (length(parts) == 0L) {
    if (is.null(frame_attributes)) cat(if (!is.null(names(x))) " Named", " list()\n", sep = "")
    return(c("names", frame_attributes))
  }
  is_hidden <- strIsHidden(x, parts)
  has_method <- strHasMethod(x)
  if (!style$no.list && !has_method) {
    kind <- if (is.pairlist(x)) "Dotted pair list" else "List"
    if (is_hidden) kind <- paste(strClasses(oldClass(x)), "hidden list")
    cat(kind, " of ", length(parts), "\n", sep = "")
  }
  if (is.na(style$max.level) || style$nest.lev < style$max.level) strComponents(parts, style)
  c("names", if (is_hidden || has_method) "class", frame_attributes)
}

# Whether the methods of a class make it look like something other than the list that it is.
strIsHidden <- function(x, parts) {
  if (!is.object(x) || inherits(x, "data.frame")) {
    return(FALSE)
  }
  first <- tryCatch(list(x[[1L]]), error = function(e) NULL)
  length(x) != length(parts) || is.null(first) ||
    (identical(oldClass(first[[1L]]), oldClass(x)) && !is.object(parts[[1L]]))
}

# Such a method has written its own heading before it comes to the default one.
strHasMethod <- function(x) {
  inherits(x, "data.frame") || any(vapply(oldClass(x), function(name) {
    exists(paste0("str.", name), mode = "function")
  }, NA))
}

strComponents <- function(parts, style) {
  labels <- if (is.null(names(parts))) character(length(parts)) else format(names(parts))
  for (i in seq_len(min(length(parts), style$list.len))) {
    cat(style$indent.str, style$comp.str, labels[i], ":", sep = "")
    if (identical(parts[[i]], quote(expr = ))) cat(" symbol \n") else strPart(parts[[i]], style)
  }
  if (length(parts) > style$list.len) cat(style$indent.str, " [list output truncated]\n", sep = "")
}

strFunction <- function(x, style) {
  header <- deparse(if (is.null(args(x))) x else args(x), width.cutoff = strCutoff(style))
  if (length(header) > 1L) header <- header[-length(header)]
  cat(paste(header, collapse = "\n"), " \n", sep = "")
  NULL
}

strReference <- function(x, style) {
  label <- if (is.environment(x)) format.default(x) else paste0("<", typeof(x), ">")
  cat(if (is.object(x)) strClasses(oldClass(x)), label, " \n", sep = "")
  "class"
}

strDots <- function(x, style) {
  labels <- names(x) %||% character(length(x))
  entries <- paste0(labels, ifelse(nzchar(labels), "=", ""), "*")
  cat("length ", length(x), ", mode \"...\": (", toString(entries), ")\n", sep = "")
  "names"
}

strLanguage <- function(x, style) {
  text <- if (is.symbol(x)) {
    paste(" symbol", as.character(x))
  } else if (is.expression(x)) {
    shown <- round(0.75 * style$vec.len)
    paste0("  ", strCode(x[seq_len(min(shown, length(x)))], style), if (length(x) > shown) " ...")
  } else {
    paste0(" language", if (mode(x) == "(") ", mode \"(\":", " ", strCode(x, style))
  }
  cat(if (is.object(x)) strClasses(oldClass(x)), text, "\n", sep = "")
  c("class", "names")
}

strCutoff <- function(style) min(500, max(20, style$width - 10))

strCode <- function(x, style) {
  if (style$drop.deparse.attr && is.call(x)) attributes(x) <- NULL
  limit <- if (is.null(style$deparse.lines)) -1L else style$deparse.lines
  lines <- deparse(x, width.cutoff = strCutoff(style), nlines = limit)
  is_block <- is.call(x) && identical(x[[1L]], quote(`{`)) && length(lines) > 2L
  text <- if (is_block) {
    paste0("{  ", paste(trimws(lines[-c(1L, length(lines))]), collapse = "; "), " }")
  } else {
    paste(lines, collapse = " ")
  }
  strTruncate(text, style$nchar.max, "")
}

str.data.frame <- function(object, ...) {
  others <- setdiff(oldClass(object), "data.frame")
  if (length(others) > 0L) cat("Classes", paste(sQuote(others), collapse = ", "), "and ")
  count <- length(object)
  cat(
    "'data.frame':\t", nrow(object), " obs. of  ", strPlural(count, "variable"),
    if (count > 0L) ":", "\n",
    sep = ""
  )
  describe <- function(..., give.length = FALSE) {
    str.default(object, ..., give.length = give.length)
  }
  describe(...)
}
