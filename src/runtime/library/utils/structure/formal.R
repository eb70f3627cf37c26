# What `str()` shows of S4 and reference class objects.

.strFormal <- function(x, style) {
  origin <- paste0(" '", class(x), "' [package \"", attr(class(x), "package"), "\"] with ")
  if (inherits(x, "envRefClass")) {
    return(.strReferenceClass(x, origin, style))
  }
  slotNames <- methods::.slotNames(x)
  cat("Formal class", origin, .strPlural(length(slotNames), "slot"), "\n", sep = "")
  slots <- lapply(slotNames, function(name) methods::slot(x, name))
  names(slots) <- slotNames
  style$comp.str <- "@ "
  style$indent.str <- paste(style$indent.str, "..")
  if (is.na(style$max.level) || style$nest.lev < style$max.level) .strComponents(slots, style)
}

.strReferenceClass <- function(x, origin, style) {
  generator <- methods::getRefClass(class(x))
  fields <- mget(as.character(names(generator$fields())), envir = as.environment(x))
  cat("Reference class", origin, .strPlural(length(fields), "field"), "\n", sep = "")
  .strComponents(fields, style)
  standard <- c(
    "callSuper", ".objectPackage", ".objectParent", "copy", "field", "export", "getClass",
    "getRefClass", "import", "initFields", "show", "trace", "untrace", "usingMethods"
  )
  allMethods <- union(generator$methods(), standard)
  own <- sort(setdiff(allMethods, standard))
  cat(style$indent.str, "and ", .strPlural(length(allMethods), "method"), sep = "")
  if (length(own) == 0L) {
    return(cat(".\n"))
  }
  cat(", of which", length(own), if (length(own) == 1L) "is" else "are", " possibly relevant:\n")
  margin <- paste0(style$indent.str, "  ")
  writeLines(strwrap(toString(own), width = style$width, prefix = margin))
}
