# The locale decides how strings are ordered. Text is always UTF-8, and dates and messages are in English.

.localeCategories <- c(
  "LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES", "LC_PAPER", "LC_NAME",
  "LC_ADDRESS", "LC_TELEPHONE", "LC_MEASUREMENT", "LC_IDENTIFICATION"
)

.locale <- list2env(list(initial = .collationLocale(), chosen = character()))

.localeOf <- function(category) {
  staysPlain <- c("LC_NUMERIC", "LC_NAME", "LC_ADDRESS", "LC_TELEPHONE", "LC_IDENTIFICATION")
  if (category %in% names(.locale$chosen)) {
    .locale$chosen[[category]]
  } else if (category %in% staysPlain) {
    "C"
  } else {
    .locale$initial
  }
}

.checkLocaleCategory <- function(category) {
  if (!category %in% c("LC_ALL", .localeCategories)) {
    stop(simpleError("invalid 'category' argument", sys.call(-1L)))
  }
}

Sys.getlocale <- function(category = "LC_ALL") {
  .checkLocaleCategory(category)
  if (category != "LC_ALL") return(.localeOf(category))
  locales <- vapply(.localeCategories, .localeOf, "")
  if (all(locales == "C")) "C" else paste0(.localeCategories, "=", locales, collapse = ";")
}

Sys.setlocale <- function(category = "LC_ALL", locale = "") {
  .checkLocaleCategory(category)
  if (locale == "") locale <- .locale$initial
  if (locale == "POSIX") locale <- "C"
  isEnglish <- locale == .locale$initial || grepl("^(C|English(_.*)?|en_[A-Z]{2})(\\..*)?$", locale)
  if (!isEnglish && !grepl("^[a-z]{2,3}_[A-Z]{2}", locale)) {
    warning("OS reports request to set locale to \"", locale, "\" cannot be honored")
    return("")
  }
  if (!isEnglish && !category %in% c("LC_COLLATE", "LC_CTYPE")) {
    .refuse(paste("a locale other than English for", category))
  }
  changed <- if (category == "LC_ALL") c("LC_CTYPE", "LC_TIME", "LC_COLLATE", "LC_MONETARY") else category
  .locale$chosen[changed] <- locale
  if ("LC_COLLATE" %in% changed) .useCollation(locale)
  Sys.getlocale(category)
}

l10n_info <- function() {
  encoding <- if (.onWindows()) list(codepage = 65001L, system.codepage = 65001L) else list(codeset = "UTF-8")
  c(list(MBCS = TRUE, `UTF-8` = TRUE, `Latin-1` = FALSE), encoding)
}

.LC.categories <- c(
  "LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME", "LC_MESSAGES", "LC_PAPER",
  "LC_MEASUREMENT"
)
