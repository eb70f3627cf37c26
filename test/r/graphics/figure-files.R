# The files that the devices leave, and what they say of bad arguments.
folder <- tempfile()
dir.create(folder)
setwd(folder)

filesOf <- function(code) {
  code
  graphics.off()
  files <- list.files()
  on.exit(unlink(files))
  vapply(files, function(file) paste(readBin(file, "raw", 2L), collapse = " "), "")
}
blank <- function(pages) for (page in seq_len(pages)) {
  par(mar = rep(0, 4))
  plot.new()
}
problem <- function(code) tryCatch(code, error = conditionMessage, finally = graphics.off())

filesOf({ png(width = 40, height = 30); blank(2) })
filesOf({ png("unused.png") })
filesOf({ jpeg("100%%-%02d.jpg", 40, 30); blank(2) })
filesOf({ bmp("same.bmp", 40, 30); blank(2) })
filesOf({ pdf(); blank(3) })
filesOf({ pdf("empty.pdf") })
filesOf({ pdf(onefile = FALSE); blank(2) })
filesOf({ pdf("page%d.pdf"); blank(2) })
filesOf({ pdf(NULL); dev.control("enable"); blank(1); dev.copy(png, "copy.png", 400, 400) })
filesOf({ pdf(NULL); dev.control("inhibit"); blank(1); dev.copy(png, "copy.png", 400, 400) })

pixels <- function(...) {
  png("size.png", ...)
  blank(1)
  measures <- c(par("din", "cra", "ps", "bg", "family"), px = list(dev.size("px")))
  dev.off()
  str(c(measures, file = list(readBin(readBin("size.png", "raw", 24L)[17:24], "integer", 2L, endian = "big"))))
}
pixels(120.7, 80.2, pointsize = 8, bg = "grey90", family = "serif")
pixels(4, 2.3, units = "cm", res = 150)
pixels(1, 0.5, units = "in", res = 300)

jpegSize <- function(quality) {
  jpeg("q.jpg", 200, 200, quality = quality)
  plot(1:9)
  dev.off()
  file.size("q.jpg")
}
jpegSize(10) < jpegSize(90)

pdf("paper.pdf", 20, 5, paper = "a4", fg = "red", family = "Times")
str(par("din", "fg", "col", "family"))
strwidth("Times", "inches")
dev.off()

problem(png("50%.png"))
problem(pdf("a%s.pdf"))
problem(png(NULL))
problem(png(width = 0))
problem(png(units = "in"))
problem(suppressWarnings(png(width = 40000)))
problem(jpeg(quality = 101))
problem(pdf(paper = "a0"))
problem(pdf("nowhere/a.pdf"))
problem({ png("nowhere/a.png"); plot(1) })
problem(dev.control("enable"))
problem(recordPlot())
problem({ pdf(NULL); recorded <- recordPlot(); list(class(recorded), recorded[[1L]]) })
