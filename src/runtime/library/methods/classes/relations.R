# Relations between classes that are declared apart from `setClass()`.

setClassUnion <- function(name, members = character(), where = topenv(parent.frame())) {
  for (member in members) .declineForeign(member)
  for (member in members[!vapply(members, isClass, NA)]) {
    stop("the member classes must be defined: not true of ", dQuote(member))
  }
  description <- list(
    name = name, package = .packageAt(where), home = .homeAt(where), virtual = TRUE,
    slots = character(), members = members,
    prototype = if (length(members) > 0L && !"NULL" %in% members) .slotDefault(members[1L])
  )
  .defineClass(description, character())
  for (member in members) .setParents(member, union(.parentsOf(member), name))
  invisible(.generator(description))
}

setOldClass <- function(Classes, prototype = NULL, where = topenv(parent.frame()), test = FALSE,
                        S4Class) {
  .refuseGiven("setOldClass", test = test, S4Class = !missing(S4Class))
  for (i in rev(seq_along(Classes))) {
    if (isClass(Classes[i])) next
    s3Class <- Classes[i:length(Classes)]
    object <- if (is.null(prototype)) .emptyInstance() else prototype
    attr(object, ".S3Class") <- s3Class
    attr(object, "class") <- structure(Classes[i], package = .packageAt(where))
    description <- list(
      name = Classes[i], package = .packageAt(where), home = .homeAt(where), virtual = is.null(prototype),
      slots = c(.S3Class = "character"), prototype = asS4(object)
    )
    .defineClass(description, c(s3Class, "oldClass")[2L])
  }
  invisible(NULL)
}

setIs <- function(class1, class2, test = NULL, coerce = NULL, replace = NULL,
                  where = topenv(parent.frame())) {
  .refuseGiven("setIs", test = !is.null(test), coerce = !is.null(coerce), replace = !is.null(replace))
  isOwn <- function(Class) .isHomeOf(where, .requireClass(Class))
  if (!missing(where) && !isOwn(class1) && !isOwn(class2) && !isClassUnion(class2)) {
    stop(
      "cannot create a 'setIs' relation when neither of the classes, ", dQuote(class1), " and ",
      dQuote(class2), ", is local and modifiable in this package"
    )
  }
  lacking <- setdiff(names(.requireClass(class2)$slots), names(.requireClass(class1)$slots))
  if (length(lacking) > 0L) {
    stop(
      "class ", dQuote(class1), " is missing slots from class ", dQuote(class2), " (", toString(lacking),
      "), and no coerce method was supplied"
    )
  }
  .setParents(class1, union(.parentsOf(class1), class2))
  invisible(getClass(class1))
}
