countDown <- function(n) if (n == 0) sys.nframe() else Tailcall(countDown, n - 1)
countDown(300)
viaCall <- function(x) Exec(call("sqrt", x))
viaCall(16)
