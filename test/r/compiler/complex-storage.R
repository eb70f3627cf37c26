# A long complex vector changes its storage when it meets arithmetic, and back when it is updated.
z <- complex(real = 1:20, imaginary = 20:1)
alias <- z
named <- setNames(z, letters[1:20])
for (i in 1:20) {
  doubled <- z + z
  z[i] <- doubled[i] * 1i
}
print(z)
print(alias)
print(named * alias)
z[[22]] <- NA
print(tail(z - 1, 4))
print(is.na(z[20:22]))
