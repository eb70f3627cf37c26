# The classes that exist before any is defined.

.basicPrototypes <- list(
  logical = logical(), numeric = numeric(), double = numeric(), integer = integer(),
  character = character(), complex = complex(), raw = raw(), list = list(),
  expression = expression(), `function` = as.function(list(NULL), globalenv()), `NULL` = NULL,
  matrix = matrix(NA, 0L, 0L), array = array(NA), name = as.name("<UNDEFINED>"),
  call = quote(`<undef>`()), environment = emptyenv()
)

.builtInVirtuals <- c(
  "ANY", "missing", "vector", "language", "structure", "oldClass", "OptionalFunction",
  "externalptr", "envRefClass", "genericFunction", "standardGeneric", "MethodDefinition", "S4"
)

.registeredS3Classes <- c(
  "Date", "POSIXt", "POSIXct", "POSIXlt", "difftime", "formula", "table", "ts", "ordered", "lm", "mlm",
  "glm", "aov", "anova", "density", "logLik"
)

.builtInClass <- function(name) {
  description <- list(name = name, package = "methods", home = topenv(), virtual = FALSE, slots = character())
  if (name %in% names(.basicPrototypes)) {
    c(description, list(basic = TRUE, prototype = .basicPrototypes[[name]]))
  } else if (name == "data.frame") {
    description$slots <- c(
      .Data = "list", names = "character", row.names = "data.frameRowLabels", .S3Class = "character"
    )
    c(description, list(prototype = structure(data.frame(), .S3Class = name)))
  } else if (name == "factor") {
    description$slots <- c(.Data = "integer", levels = "character", .S3Class = "character")
    c(description, list(prototype = structure(factor(), .S3Class = name)))
  } else if (name == "uninitializedField") {
    description$slots <- c(field = "character", className = "character")
    description
  } else if (name == "functionWithTrace") {
    description$slots <- c(.Data = "function", original = "PossibleMethod", source = "environment")
    description
  } else if (name %in% .registeredS3Classes) {
    description$virtual <- TRUE
    description$slots <- c(.S3Class = "character")
    c(description, list(prototype = .formalObject(.emptyInstance(), name, .S3Class = name)))
  } else if (name %in% .builtInVirtuals) {
    description$virtual <- TRUE
    description
  }
}
