# SYNTAX TEST "source.r" "functions and calls"

  scale.by <- function(x, by = max(x, n), ...) x / by
# ^^^^^^^^ entity.name.function.r
#             ^^^^^^^^ storage.type.function.r
#                      ^  ^^              ^^^ variable.parameter.r
#                              ^^^ entity.name.function.call.r
#                                  ^  ^        ^ variable.other.r - variable.parameter.r

  `%+%` = \(a, b) paste(a, ..1, sep = "", a == b)
# ^^^^^ entity.name.function.r
#         ^ storage.type.function.r
#                          ^^^ variable.language.dots.r
#                               ^^^ variable.parameter.argument.r
#                                         ^ - variable.parameter.argument.r

  with(data, { total = 1 })
#              ^^^^^ variable.other.r - variable.parameter.argument.r

  stats::sd(account$balance, account$close(), model@next.step)
# ^^^^^ entity.name.namespace.r
#        ^^ entity.name.function.call.r
#                   ^^^^^^^                         ^^^^^^^^^ variable.other.member.r
#                                    ^^^^^ entity.name.function.member.r

  for (i in if.any) if (i) next else return(i)
# ^^^    ^^         ^^     ^^^^ ^^^^ keyword.control.r
#           ^^^^^^ - keyword.control.r
#                                    ^^^^^^ keyword.control.return.r
