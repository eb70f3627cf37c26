# Reading a model frame.

model.response <- function(data, type = "any") {
  if (!isTRUE(attr(attr(data, "terms"), "response") > 0L)) return(NULL)
  response <- .withoutAsIs(.subset2(data, 1L))
  if (!type %in% c("any", "numeric", "double")) stop("invalid response type")
  if (type != "any" && is.factor(response)) {
    warning("using type = \"numeric\" with a factor response will be ignored")
  } else if (type != "any") {
    storage.mode(response) <- "double"
  }
  if (is.matrix(response) && ncol(response) == 1L) dim(response) <- NULL
  if (is.matrix(response)) {
    rownames(response) <- rownames(response) %||% row.names(data)
  } else {
    names(response) <- row.names(data)
  }
  response
}

model.weights <- function(x) .subset2(x, "(weights)")

model.offset <- function(x) {
  positions <- c(attr(attr(x, "terms"), "offset"), which(names(x) == "(offset)"))
  if (length(positions) > 0L) Reduce(`+`, .subset(x, positions))
}

model.extract <- function(frame, component) {
  component <- as.character(substitute(component))
  values <- switch(component,
    response = model.response(frame),
    offset = model.offset(frame),
    frame[[sprintf("(%s)", component)]]
  )
  if (length(values) == nrow(frame)) names(values) <- row.names(frame)
  values
}

offset <- function(object) object

.MFclass <- function(x) {
  if (is.logical(x)) return("logical")
  if (is.factor(x)) return(if (is.ordered(x)) "ordered" else "factor")
  if (is.character(x)) return("character")
  if (!is.numeric(x)) return("other")
  if (is.matrix(x)) paste0("nmatrix.", ncol(x)) else "numeric"
}

.checkMFClasses <- function(cl, m, ordNotOK = FALSE) {
  supplied <- vapply(m, .MFclass, "")
  alike <- c("character", if (!ordNotOK) "ordered")
  for (name in intersect(names(supplied), names(cl))) {
    kinds <- c(cl[[name]], supplied[[name]])
    if (length(unique(replace(kinds, kinds %in% alike, "factor"))) == 1L) next
    complaint <- "variable '%s' was fitted with type \"%s\" but type \"%s\" was supplied"
    stop(sprintf(complaint, name, kinds[[1L]], kinds[[2L]]), call. = FALSE)
  }
}

.getXlevels <- function(Terms, m) {
  predictors <- .variableNames(Terms)
  if (isTRUE(attr(Terms, "response") > 0L)) predictors <- predictors[-1L]
  if (length(predictors) == 0L) return(NULL)
  .withoutNulls(lapply(.subset(m, predictors), function(x) {
    if (is.factor(x)) levels(x) else if (is.character(x)) levels(factor(x))
  }))
}
