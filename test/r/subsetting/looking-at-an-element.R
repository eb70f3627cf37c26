# Reading an element or the length leaves a vector free to change in place, and no other name sees the change.
owned <- function() {
  x <- c(1, 2, 3)
  x[1] <- 10
  x
}

x <- owned()
x[2] <- 20
whole <- x[]
one <- x[2]
x[2] <- 0
print(list(whole, one, x))

# A subscript may keep the vector, or change it.
x[1] <- 5
first <- x[{ kept <- x; 1 }]
x[1] <- 6
print(list(first, kept, x))
print(x[{ x[3] <- 30; 3 }])
print(x)

x[length(x) + 1] <- length(x)
x[x[2] + 1] <- x[length(x)]
print(x)

tryCatch(x[[stop("no subscript")]], error = conditionMessage)
copy <- x
x[1] <- -1
print(list(copy, x))

l <- list(a = c(1, 2), b = 3)
l$a[1] <- 7
l[["b"]] <- 4
inner <- l[["a"]]
scalar <- l[["b"]]
l$a[2] <- 8
l$b[1] <- 9
print(list(inner, scalar, unlist(l)))
