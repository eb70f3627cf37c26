# The text of a condition, and of those that caused it.

format_error_bullets <- function(x) {
  if (length(x) == 0L) return(character())
  marks <- c(i = "ℹ ", x = "✖ ", v = "✔ ", "*" = "• ", "!" = "! ", ">" = "→ ", " " = "  ")
  prefixes <- marks[names(x) %||% rep("*", length(x))]
  paste0(ifelse(is.na(prefixes), "", prefixes), x, collapse = "\n")
}

# Without names, every line but the first is a bullet.
.joinBullets <- function(lines) {
  if (length(lines) == 0L) return("")
  if (!is.character(lines)) {
    abort(sprintf("`message` must be a character vector, not %s.", .describe(lines)), call = parent.frame())
  }
  if (is.null(names(lines))) names(lines) <- c("", rep("*", length(lines) - 1L))
  format_error_bullets(lines)
}

# A part of a message may be a field, which may be a function of the condition.
.messagePart <- function(cnd, name, ...) {
  part <- cnd[[name]]
  if (is.function(part) || is_formula(part)) as_function(part)(cnd, ...) else as.character(part)
}

cnd_header <- function(cnd, ...) {
  if (is.null(cnd[["header"]])) UseMethod("cnd_header") else .messagePart(cnd, "header", ...)
}

cnd_header.default <- function(cnd, ...) cnd$message

cnd_body <- function(cnd, ...) {
  if (is.null(cnd[["body"]])) UseMethod("cnd_body") else .messagePart(cnd, "body", ...)
}

cnd_body.default <- function(cnd, ...) character()

cnd_footer <- function(cnd, ...) {
  if (length(cnd[["footer"]]) == 0L) UseMethod("cnd_footer") else .messagePart(cnd, "footer", ...)
}

cnd_footer.default <- function(cnd, ...) character()

cnd_message <- function(cnd, ..., inherit = TRUE, prefix = FALSE) {
  # It may have come from the real rlang, which alone can word its conditions.
  if ("rlang" %in% .companionNamespaces()) .unsupported("a condition of the real rlang")
  text <- if (prefix) .prefixedMessage(cnd, .capitalised(cnd_type(cnd))) else .ownMessage(cnd)
  while (inherit && is_condition(cnd <- cnd[["parent"]])) {
    text <- c(text[nzchar(text)], .prefixedMessage(cnd, paste("Caused by", cnd_type(cnd))))
  }
  paste(text, collapse = "\n")
}

.capitalised <- function(word) paste0(toupper(substr(word, 1L, 1L)), substring(word, 2L))

.ownMessage <- function(cnd) {
  isOurs <- inherits(cnd, c("rlang_error", "rlang_warning", "rlang_message"))
  if (!isOurs) return(sub("\n$", "", conditionMessage(cnd)))
  paste(c(cnd_header(cnd), cnd_body(cnd), cnd_footer(cnd)), collapse = "\n")
}

.prefixedMessage <- function(cnd, prefix) {
  text <- .ownMessage(cnd)
  place <- format_error_call(cnd[["call"]])
  heading <- paste0(paste(c(prefix, if (!is.null(place)) c("in", place)), collapse = " "), ":")
  isAlarm <- is_error(cnd) || startsWith(prefix, "Caused")
  mark <- if (isAlarm && !grepl("^[ℹ✖✔•!] ", text)) "! "
  if (!nzchar(text)) heading else paste0(heading, "\n", mark, text)
}

format_error_call <- function(call) {
  call <- error_call(call)
  if (is.null(call)) return(NULL)
  if (is_call(call, "if")) return(sprintf("`if (%s) ...`", as_label(call[[2L]])))
  if (.isInfix(call)) return(sprintf("`%s`", as_label(call)))
  if (is_call(call, c("$", "[", "[[", "!", "-", "+"))) return(sprintf("`%s`", .oneLine(call)))
  if (is_call_simple(call) || is_call(call[[1L]], "$")) sprintf("`%s`", as_label(call[1L])) else NULL
}

conditionMessage.rlang_error <- function(c) cnd_message(c)

conditionMessage.rlang_warning <- conditionMessage.rlang_error

conditionMessage.rlang_message <- conditionMessage.rlang_error

as.character.rlang_error <- function(x, ...) paste0(cnd_message(x, prefix = TRUE), "\n")

format.rlang_error <- function(x, ...) {
  sprintf("<%s/%s>\n%s", cnd_type(x), class(x)[[1L]], cnd_message(x, prefix = TRUE))
}

print.rlang_error <- function(x, ...) {
  writeLines(format.rlang_error(x))
  invisible(x)
}

print.rlang_warning <- print.rlang_error

print.rlang_message <- print.rlang_error

.uncaughtText <- function(cnd) {
  assign("error", cnd, .uncaught)
  as.character.rlang_error(cnd)
}

.uncaught <- new.env()

last_error <- function() {
  .uncaught$error %||% abort("Can't show last error because no error was recorded yet")
}
