regexpr("a+", c("baac", NA, "x"))
regexpr("b", "😀éb")
regexpr("(?<letter>[a-z])(\\d)?", c("1a", "b2", ""), perl = TRUE)
gregexpr("a", c("banana", "x", NA))
regexec("(a)(x)?(n)", c("banana", "x"))
x <- c(first = "k1=v1, k2=v2", second = "none", third = NA)
regmatches(x, regexpr("k.", x))
regmatches(x, gregexpr("k.", x))
regmatches(x, gregexpr("k.", x), invert = TRUE)
regmatches(x, regexpr("=", x), invert = NA)
regmatches(x, regexec("(?<key>k.)=(v.)", x, perl = TRUE))
regmatches(x[1:2], gregexec("(k.)=(v.)", x[1:2]))
y <- c("a1b22", "c", "😀3")
found <- gregexpr("[0-9]+", y)
regmatches(y, found) <- lapply(regmatches(y, found), function(n) as.numeric(n) * 2)
y
regmatches(y, regexpr("[0-9]", y)) <- c("X", "Y")
y
regmatches(y, gregexpr("[a-z]", y), invert = TRUE) <- "-"
y
strcapture("(\\w+)=(\\d+)", c("a=1", "?"), data.frame(key = "", value = 0L))
