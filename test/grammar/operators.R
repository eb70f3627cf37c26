# SYNTAX TEST "source.r" "operators"

  a <- b <<- 1 -> c ->> d
#   ^^   ^^^   ^^   ^^^ keyword.operator.assignment.r

  a < -1 || b >= 2 & !c != d
#   ^         ^^        ^^ keyword.operator.comparison.r
#     ^ keyword.operator.arithmetic.r
#        ^^        ^ ^ keyword.operator.logical.r

  cars |> lm(dist ~ speed, data = _) %>% summary()
#      ^^                            ^^^ keyword.operator.pipe.r
#                 ^ keyword.operator.other.r
#                                 ^ variable.language.placeholder.r

  a %in% b %% c %||% d
#   ^^^^   ^^   ^^^^ keyword.operator.special.r
#        ^    ^ variable.other.r

  x[[y[1]]] + 1
#    ^^^^ meta.index.r
#             ^ - meta.index.r
