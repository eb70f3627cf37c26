# The modulus is right to the last bit, and survives parts whose squares overflow or vanish.
z <- complex(real = (1:12) / 7, imaginary = (12:1) / 3)
writeLines(sprintf("%.17g", Mod(z)))

# Whole right triangles have whole long sides.
legs <- expand.grid(a = 1:200, b = 1:200)
sides <- abs(complex(real = legs$a, imaginary = legs$b))
print(sum(sides == round(sides)))

print(Mod(c(3e200 + 4e200i, 3e-200 + 4e-200i, 0i, -0.1 + 0i, 1e-200 + 1i)))
special <- c(1, -Inf, NaN, NA)
print(outer(special, special[1:2], function(re, im) Mod(complex(real = re, imaginary = im))))
print(outer(special[1:2], special, function(re, im) Mod(complex(real = re, imaginary = im))))
