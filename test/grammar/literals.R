# SYNTAX TEST "source.r" "literals"

  c(1L, .5e-3, 2i, 0x1.8p3, x1, x.5)
#   ^^  ^^^^^  ^^ constant.numeric.decimal.r
#                  ^^^^^^^ constant.numeric.hexadecimal.r
#                           ^^  ^^^ variable.other.r - constant.numeric.decimal.r

  c(TRUE, NA_real_, NULL, NA.rm, TRUEISH)
#   ^^^^  ^^^^^^^^  ^^^^ constant.language.r
#                         ^^^^^  ^^^^^^^ - constant.language.r

  "a\n\u{1F60}\"# \d" + 'b'
# ^^^^^^^^^^^^^^^^^^^ string.quoted.double.r - comment.line.number-sign.r
#   ^^^^^^^^^^^^ constant.character.escape.r
#                 ^^ invalid.illegal.escape.r
#                       ^^^ string.quoted.single.r

  r"(C:\d)" + R'--[ ]' ]-' ]--' + x
# ^^^^^^^^^ string.quoted.other.raw.r - invalid.illegal.escape.r
#             ^^^^^^^^^^^^^^^^^ string.quoted.other.raw.r
#                                 ^ variable.other.r - string.quoted.other.raw.r

  "two
  lines" + größe + `a # b`
# ^^^^^^ string.quoted.double.r
#          ^^^^^ variable.other.r
#                  ^^^^^^^ variable.other.quoted.r

  x # it's a note
#   ^^^^^^^^^^^^^ comment.line.number-sign.r

  #' @param size Write to me@home.
#    ^^^^^^ keyword.other.documentation.r
#           ^^^^ variable.parameter.r
#                           ^^^^^ comment.line.documentation.roxygen.r - keyword.other.documentation.r
