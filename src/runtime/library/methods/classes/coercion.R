# `as()`. The conversions that `setAs()` declares are methods of "coerce" and "coerce<-".

coerce <- .genericObject(function(from, to, strict = TRUE) standardGeneric("coerce"), "coerce", "methods")

canCoerce <- function(object, Class) {
  .declineForeign(class(object)[1L], Class)
  is(object, Class) || !is.null(.declaredConversion("coerce", object, Class) %||% .basicConversion(Class))
}

setAs <- function(from, to, def, replace = NULL, where = topenv(parent.frame())) {
  .declineForeign(from, to)
  .storeMethod("coerce", c(from, to), def, home = .homeAt(where))
  if (!is.null(replace)) .storeMethod("coerce<-", c(from, to), replace, home = .homeAt(where))
  invisible("coerce")
}

.declaredConversion <- function(generic, object, Class) {
  suits <- function(method) method$signature[2L] == Class
  Find(suits, .rankedMethods(generic, c(class(object)[1L], Class)))
}

.basicConversion <- function(Class) {
  if (Class == "NULL") {
    function(from) NULL
  } else if (Class == "vector" || isTRUE(.findClass(Class)$basic)) {
    get(paste0("as.", Class), baseenv())
  }
}

as <- function(object, Class, strict = TRUE, ext) {
  .refuseGiven("as", ext = !missing(ext))
  Class <- .nameOfClass(Class)
  from <- class(object)[1L]
  .declineForeign(from, Class)
  if (from == Class) {
    return(object)
  }
  if (Class %in% c("S3", "S4")) {
    return(if (Class == "S4") asS4(object) else S3Part(object, strictS3 = TRUE))
  }
  declared <- .declaredConversion("coerce", object, Class)
  if (!is.null(declared) && (declared$signature[1L] == from || !is(object, Class))) {
    return(declared$fn(object))
  }
  if (is(object, Class) && (isS4(object) || !is.object(object) && !is.array(object))) {
    return(if (strict) .asSuperclass(object, Class) else object)
  }
  convert <- .basicConversion(Class)
  if (!is.null(convert)) {
    return(convert(object))
  }
  if (is(object, Class)) {
    return(object)
  }
  target <- .findClass(Class)
  dataClass <- c(target$slots, .Data = "")[[".Data"]]
  if (isFALSE(target$virtual) && (extends(Class, from) || is(object, dataClass))) {
    return(.withInheritedPart(target$prototype, object))
  }
  stop("no method or default for coercing ", dQuote(from), " to ", dQuote(Class))
}

.asSuperclass <- function(object, Class) {
  target <- .findClass(Class)
  if (isS4(object) && Class %in% attr(object, ".S3Class") && typeof(object) != "S4") {
    S3Part(object, strictS3 = TRUE)
  } else if (is.null(target) || target$virtual || !is.null(target$reference)) {
    object
  } else if (!isS4(object)) {
    if (Class == "double") as.double(object) else object
  } else if (isTRUE(target$basic)) {
    object@.Data
  } else {
    .withInheritedPart(target$prototype, object)
  }
}

`as<-` <- function(object, Class, value) {
  declared <- .declaredConversion("coerce<-", object, Class)
  if (!is.null(declared)) {
    return(declared$fn(object, value))
  }
  if (!is(object, Class)) {
    from <- dQuote(class(object))
    stop("no method or default for as() replacement of ", from, " with Class=\"", Class, "\"")
  }
  .withInheritedPart(object, as(value, Class))
}
