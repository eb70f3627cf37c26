# A reporter is a list of functions, which print results as they come or at the end.

.rule <- function(title, mark = "\u2500") {
  text <- paste0(strrep(mark, 2L), " ", title, " ")
  paste0(text, strrep(mark, max(getOption("width") - nchar(text, "width"), 0L)))
}

.resultLines <- function(result) {
  place <- result$place
  place <- if (is.null(place)) "???" else sprintf("'%s:%d'", basename(place$path), place$line)
  type <- paste0(toupper(substr(result$type, 1L, 1L)), substring(result$type, 2L))
  trace <- if (result$type != "skip") result$trace
  title <- .rule(paste0(type, " (", place, "): ", result$test))
  c(title, result$message, if (length(trace) > 0L) "Backtrace:", trace)
}

.typesOf <- function(results) vapply(results, function(result) result$type, "")

.ofType <- function(results, ...) results[.typesOf(results) %in% c(...)]

.printProblems <- function(results) {
  for (result in .ofType(results, "failure", "error", "warning", "skip")) {
    writeLines(c(.resultLines(result), ""))
  }
}

.tally <- function(results) {
  count <- function(...) length(.ofType(results, ...))
  template <- "[ FAIL %d | WARN %d | SKIP %d | PASS %d ]"
  sprintf(template, count("failure", "error"), count("warning"), count("skip"), count("success"))
}

# Each of the functions given gets all the results so far.
.newReporter <- function(startFile = NULL, add = NULL, endTest = NULL, end = NULL) {
  results <- list()
  tell <- function(listener, ...) if (!is.null(listener)) listener(results, ...)
  list(
    results = function() results,
    startFile = function(file) tell(startFile, file),
    add = function(result) {
      results[[length(results) + 1L]] <<- c(result, file = .state$file, context = .state$context)
      tell(add)
    },
    endTest = function() tell(endTest),
    end = function() tell(end)
  )
}

# The emoji is drawn at random, as testthat's is, so that a seeded script goes on with the same numbers.
.loneReporter <- function() {
  praise <- c("\U1F600", "\U1F973", "\U1F638", "\U1F308", "\U1F947", "\U1F389", "\U1F38A")
  .newReporter(endTest = function(results) {
    isClean <- all(.typesOf(results) == "success")
    if (isClean) writeLines(paste("Test passed", sample(praise, 1L))) else .printProblems(results)
  })
}

.compactReporter <- function() {
  .newReporter(
    startFile = function(results, file) {
      cat("\n", .rule(paste("Testing", file), "\u2550"), "\n\n", .tally(results), sep = "")
    },
    add = function(results) cat("\n", .tally(results), sep = ""),
    end = function(results) {
      if (all(.typesOf(results) == "success")) return(cat(" Done!\n"))
      cat("\n\n")
      .printProblems(results)
      cat("\n", .tally(results), "\n", sep = "")
    }
  )
}

.checkReporter <- function() {
  section <- function(title, lines) if (length(lines) > 0L) c(.rule(title, "\u2550"), lines, "")
  listed <- function(results) unlist(lapply(results, .resultLines))
  .newReporter(end = function(results) {
    reasons <- table(sub("^Reason: ", "", vapply(.ofType(results, "skip"), function(skip) skip$message, "")))
    details <- c(
      section("Skipped tests", sprintf("\u2022 %s (%d)", names(reasons), reasons)),
      section("Warnings", listed(.ofType(results, "warning"))),
      section("Failed tests", listed(.ofType(results, "failure", "error")))
    )
    writeLines(c(if (length(details) > 0L) c(.tally(results), "", details), .tally(results)))
  })
}

.minimalReporter <- function() {
  marks <- c(success = ".", failure = "F", error = "E", warning = "W", skip = "S")
  .newReporter(
    add = function(results) cat(marks[[results[[length(results)]]$type]]),
    end = function(results) cat("\n")
  )
}

default_reporter <- function() "Check"

default_compact_reporter <- function() "CompactProgress"

check_reporter <- function() "Check"

.reporterNamed <- function(name) {
  switch(tolower(name),
    check = .checkReporter(),
    compactprogress = .compactReporter(),
    minimal = .minimalReporter(),
    silent = ,
    list = .newReporter(),
    .unsupported(paste("the reporter", sQuote(name)))
  )
}
