# Values a portfolio of S4 instruments in two currencies under random market scenarios.
set.seed(1313)
setClass("Money", representation(amount = "numeric", currency = "character"), validity = function(object) {
  if (object@currency %in% c("EUR", "USD")) TRUE else "unknown currency"
})
money <- function(amount, currency) new("Money", amount = amount, currency = currency)
setMethod("Arith", signature("Money", "Money"), function(e1, e2) {
  stopifnot(e1@currency == e2@currency)
  money(callGeneric(e1@amount, e2@amount), e1@currency)
})
setMethod("Arith", signature("Money", "numeric"), function(e1, e2) {
  e1@amount <- callGeneric(e1@amount, e2)
  e1
})
setMethod("show", "Money", function(object) {
  cat(object@currency, formatC(object@amount, format = "f", digits = 2, big.mark = ","), "\n")
})

setClass("Market", representation(rate = "numeric", spot = "numeric", volatility = "numeric", dollar = "numeric"))
setClass("Crisis", contains = "Market", representation(default_rate = "numeric"))
setClass("Instrument", representation("VIRTUAL", units = "numeric", currency = "character"))
setClass("Share", contains = "Instrument", representation(ticker = "character"))
setClass("Option", contains = "Share", representation(strike = "numeric", years = "numeric"))
setClass("Bond", contains = "Instrument", representation(coupon = "numeric", years = "numeric"))

invisible(setGeneric("price", function(x, market, ...) standardGeneric("price")))
setMethod("price", signature("Share", "Market"), function(x, market, ...) market@spot[[x@ticker]])
setMethod("price", signature("Option", "Market"), function(x, market, ...) {
  spot <- callNextMethod()
  spread <- market@volatility * sqrt(x@years)
  discounted <- x@strike * exp(-market@rate * x@years)
  d <- log(spot / discounted) / spread + spread / 2
  spot * pnorm(d) - discounted * pnorm(d - spread)
})
setMethod("price", signature("Bond", "Market"), function(x, market, ...) {
  flows <- c(rep(x@coupon, x@years - 1), 100 + x@coupon)
  sum(flows / (1 + market@rate)^seq_along(flows))
})
setMethod("price", signature("Bond", "Crisis"), function(x, market, ...) {
  callNextMethod() * (1 - market@default_rate)^x@years
})
invisible(setGeneric("value", function(x, market) standardGeneric("value")))
setMethod("value", "Instrument", function(x, market) {
  local_value <- money(price(x, market), x@currency) * x@units
  if (x@currency == "EUR") local_value else initialize(local_value * market@dollar, currency = "EUR")
})
setMethod("value", "list", function(x, market) Reduce(`+`, lapply(x, value, market = market)))

spot <- c(ALDR = 42, BRCH = 118, CEDR = 77, DGWD = 15)
portfolio <- lapply(1:60, function(i) {
  ticker <- sample(names(spot), 1)
  terms <- switch(i %% 3 + 1,
    list("Share", ticker = ticker),
    list("Option", ticker = ticker, strike = spot[[ticker]] * runif(1, 0.8, 1.2), years = runif(1, 0.2, 2)),
    list("Bond", coupon = runif(1, 1, 6), years = sample(2:15, 1)))
  do.call(new, c(terms, units = sample(10:500, 1), currency = sample(c("EUR", "USD"), 1)))
})
today <- new("Market", rate = 0.03, spot = spot, volatility = 0.25, dollar = 0.92)
shock <- function(market) {
  market@spot <- market@spot * exp(rnorm(1, 0, 0.05) + rnorm(length(spot), 0, 0.04))
  market@rate <- market@rate + rnorm(1, 0, 0.004)
  if (runif(1) < 0.1) new("Crisis", market, volatility = 0.5, default_rate = 0.02) else market
}

current <- value(portfolio, today)
scenarios <- replicate(110, shock(today))
losses <- vapply(scenarios, function(market) (current - value(portfolio, market))@amount, numeric(1))
current
money(unname(quantile(losses, 0.95)), "EUR")
print(round(tapply(losses, ifelse(sapply(scenarios, is, "Crisis"), "crisis", "calm"), mean)))
