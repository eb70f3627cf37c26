# How the third edition compares: it walks both values, and names the path to each difference.

# The report, or NULL if the values are equal. With no tolerance, integers are not doubles.
.differences <- function(x, y, tolerance = NULL, ignore_attr = FALSE, ignore_function_env = FALSE,
                         ignore_formula_env = FALSE, max_diffs = 10, ...) {
  for (name in setdiff(...names(), "")) .unsupported(paste0("argument '", name, "' of the comparison"))
  rules <- list(
    tolerance = tolerance, ignored = ignore_attr, ignoresFunctionEnv = ignore_function_env,
    ignoresFormulaEnv = ignore_formula_env, visited = list()
  )
  found <- .differ(x, y, c("actual", "expected"), rules)
  if (length(found) > max_diffs) {
    found <- c(found[seq_len(max_diffs)], paste("And", length(found) - max_diffs, "more differences ..."))
  }
  if (length(found) > 0L) paste(found, collapse = "\n\n")
}

.absent <- structure(list(), class = "absentPart")

.partOf <- function(parts, key) {
  if (key %in% (if (is.character(key)) names(parts) else seq_along(parts))) parts[[key]] else .absent
}

.statements <- function(paths, facts) paste0("`", paths, "` is ", facts, collapse = "\n")

# glue tells both editions to compare its strings as plain text.
.withoutGlue <- function(x) if (inherits(x, "glue")) unclass(x) else x

.differ <- function(x, y, paths, rules) {
  x <- .withoutGlue(x)
  y <- .withoutGlue(y)
  if (identical(x, y)) return()
  if (!.areAlike(x, y, rules)) return(.statements(paths, c(.describe(x), .describe(y))))
  if (is.environment(x)) {
    # Environments may hold one another.
    if (any(vapply(rules$visited, identical, NA, x))) return()
    rules$visited <- c(rules$visited, x)
  }
  contents <- switch(typeof(x),
    list = ,
    pairlist = ,
    expression = .listDifferences(as.list(unclass(x)), as.list(unclass(y)), paths, rules),
    environment = .environmentDifferences(x, y, paths, rules),
    closure = .functionDifferences(x, y, paths, rules),
    symbol = ,
    language = .codeDifferences(x, y, paths),
    S4 = NULL,
    externalptr = ,
    weakref = ,
    builtin = ,
    special = .statements(paths, c(.describe(x), "another")),
    .vectorDifference(x, y, paths, rules$tolerance)
  )
  attributes <- .attributeDifferences(x, y, paths, rules)
  if (is.list(x) && length(x) != length(y)) {
    return(c(.statements(paths, paste("length", c(length(x), length(y)))), attributes, contents))
  }
  c(attributes, contents)
}

.areAlike <- function(x, y, rules) {
  if (identical(x, .absent) || identical(y, .absent)) return(FALSE)
  ignoresClass <- isTRUE(rules$ignored) || "class" %in% rules$ignored
  areNumbers <- !is.null(rules$tolerance) && all(c(typeof(x), typeof(y)) %in% c("integer", "double"))
  (typeof(x) == typeof(y) || areNumbers) && (ignoresClass || is.object(x) == is.object(y))
}

.listDifferences <- function(x, y, paths, rules) {
  isKeyed <- function(parts) length(parts) == 0L || is_named(parts) && !anyDuplicated(names(parts))
  isByName <- isKeyed(x) && isKeyed(y) && !isTRUE(rules$ignored) && !"names" %in% rules$ignored
  keys <- if (isByName) union(names(x), names(y)) else seq_len(max(length(x), length(y)))
  unlist(lapply(keys, function(key) {
    step <- if (isByName) paste0("$", key) else paste0("[[", key, "]]")
    .differ(.partOf(x, key), .partOf(y, key), paste0(paths, step), rules)
  }))
}

.environmentDifferences <- function(x, y, paths, rules) {
  names <- c(environmentName(x), environmentName(y))
  if (any(nzchar(names))) {
    return(.statements(paths, paste0("<env:", ifelse(nzchar(names), names, "local"), ">")))
  }
  bindings <- function(env) as.list.environment(env, all.names = TRUE, sorted = TRUE)
  c(
    .listDifferences(bindings(x), bindings(y), paths, rules),
    .differ(parent.env(x), parent.env(y), paste0("parent.env(", paths, ")"), rules)
  )
}

.functionDifferences <- function(x, y, paths, rules) {
  c(
    .vectorDifference(deparse(utils::removeSource(x)), deparse(utils::removeSource(y)), paths),
    if (!rules$ignoresFunctionEnv) {
      .differ(environment(x), environment(y), paste0("environment(", paths, ")"), rules)
    }
  )
}

.codeDifferences <- function(x, y, paths) {
  texts <- c(deparse1(x), deparse1(y))
  if (texts[[1L]] != texts[[2L]]) .statements(paths, paste0("`", texts, "`"))
}

.attributeDifferences <- function(x, y, paths, rules) {
  if (isTRUE(rules$ignored) && !isS4(x)) return()
  ignored <- c(rules$ignored, "srcref", "srcfile", "wholeSrcref", if (rules$ignoresFormulaEnv) ".Environment")
  sides <- list(as.list(attributes(x)), as.list(attributes(y)))
  unlist(lapply(setdiff(union(names(sides[[1L]]), names(sides[[2L]])), ignored), function(name) {
    hasAccessor <- name %in% c("names", "class", "dim", "dimnames", "levels")
    path <- if (hasAccessor) paste0(name, "(", paths, ")") else paste0("attr(", paths, ", '", name, "')")
    if (isS4(x) && name != "class") path <- paste0(paths, "@", name)
    .differ(.partOf(sides[[1L]], name), .partOf(sides[[2L]], name), path, rules)
  }))
}
