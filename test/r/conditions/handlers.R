careful <- function(code) tryCatch(code, error = print, warning = print, message = print)
careful(stop("plain"))
careful((function(x) warning("in ", "f", 1))(1))
careful(message("hello"))
careful(stop("no call", call. = FALSE))
careful(as.integer("x"))
careful(missing_function(1))

custom <- structure(list(message = "mine", call = NULL), class = c("custom", "condition"))
withCallingHandlers(
  withCallingHandlers(signalCondition(custom), custom = function(c) cat("inner\n")),
  condition = function(c) cat("outer\n")
)
tryCatch(stop(custom), custom = function(c) class(c))
tryCatch(stop(errorCondition("typed", class = "mine", data = 42)), mine = function(e) e$data)
tryCatch(warning("first"), warning = function(w) stop("second"), error = conditionMessage)

withCallingHandlers(
  {
    warning("muffled")
    message("also muffled")
    "went on"
  },
  warning = function(w) invokeRestart("muffleWarning"),
  message = function(m) invokeRestart("muffleMessage")
)

withRestarts(
  withCallingHandlers(stop("bad"), error = function(e) invokeRestart("useValue", 7)),
  useValue = function(value) value * 2
)
withRestarts(computeRestarts()[[1]], again = function() NULL)
careful(invokeRestart("nowhere"))

tryCatch(
  (function() {
    on.exit(cat("exit\n"))
    stop("unwinding")
  })(),
  error = function(e) cat("handler\n"),
  finally = cat("finally\n")
)

result <- try(log(-1:1)[[5]], silent = TRUE)
cat(result)
cat(try(stop("direct"), silent = TRUE))
class(attr(result, "condition"))

check <- function(x) stopifnot(is.numeric(x), "too small" = x > 0, x < 9)
careful(check("a"))
careful(check(-1))
careful(check(c(1, 10)))
careful(stopifnot(all.equal(1, 1.5)))

delayedAssign("shaky", if (fails) stop("not yet") else "done")
fails <- TRUE
careful(shaky)
fails <- FALSE
tryCatch(shaky, warning = conditionMessage)

options(warn = 2)
tryCatch(as.integer("x"), error = conditionMessage)
