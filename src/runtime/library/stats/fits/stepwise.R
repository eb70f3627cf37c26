step <- function(object, scope, scale = 0, direction = c("both", "backward", "forward"), trace = 1,
                 keep = NULL, steps = 1000, k = 2, ...) {
  if (!is.null(keep)) .unsupported("argument 'keep' of 'step'")
  direction <- if (missing(scope) && missing(direction)) "backward" else match.arg(direction)
  bounds <- if (missing(scope)) list(upper = ~.) else if (is.list(scope)) scope else list(upper = scope)
  bounds <- lapply(bounds, function(bound) update.formula(object, bound))
  fit <- object
  fit$call$formula <- formula(fit)
  path <- NULL
  move <- ""
  repeat {
    criterion <- extractAIC(fit, scale, k = k, ...)[[2L]]
    if (is.na(criterion)) stop("AIC is not defined for this model, so 'step' cannot proceed")
    if (criterion == -Inf) stop("AIC is -infinity for this model, so 'step' cannot proceed")
    if (trace) {
      cat(if (is.null(path)) "Start:" else "\nStep:", "  AIC=", format(round(criterion, 2L)), "\n", sep = "")
      cat(paste0(deparse(formula(fit)), "\n"), "\n", sep = "")
    }
    path <- rbind(path, data.frame(move, df = fit$df.residual, deviance = deviance(fit), criterion))
    move <- if (nrow(path) <= steps) .bestMove(fit, bounds, direction, trace, scale = scale, k = k, ...)
    if (is.null(move)) break
    fit <- eval.parent(update(fit, paste("~ .", move), evaluate = FALSE))
    if (nobs(fit) != nobs(object)) stop("number of rows in use has changed: remove missing values?")
  }
  fit$anova <- data.frame(
    Step = I(path$move), Df = c(NA, as.double(diff(path$df))), Deviance = c(NA, abs(diff(path$deviance))),
    "Resid. Df" = as.double(path$df), "Resid. Dev" = path$deviance, AIC = path$criterion, check.names = FALSE
  )
  fit
}

# Such as "- x" or "+ z", or NULL if no change lowers the criterion.
.bestMove <- function(fit, bounds, direction, trace, ...) {
  removable <- if (direction != "forward") drop.scope(fit, bounds$lower %||% ~1)
  addable <- if (direction != "backward") add.scope(fit, bounds$upper %||% ~1)
  signed <- function(table, sign) `row.names<-`(table, c("<none>", paste(sign, row.names(table)[-1L])))
  table <- if (length(removable) > 0L) signed(drop1(fit, removable, ...), "-")
  if (any(table$Df %in% 0)) return(row.names(table)[[max(which(table$Df == 0))]])
  if (length(addable) > 0L) {
    additions <- signed(add1(fit, addable, ...), "+")
    table <- if (is.null(table)) additions else rbind(table, additions[-1L, ])
  }
  if (is.null(table)) return(NULL)
  attr(table, "heading") <- NULL
  table <- table[!table$Df %in% 0, ]
  table <- table[order(table[[intersect(c("Cp", "AIC"), names(table))]]), ]
  if (trace) print(table)
  if (row.names(table)[[1L]] != "<none>") row.names(table)[[1L]]
}
