.Device
pdf(NULL)
.Device
unlist(.Devices)
invisible(dev.off())
environmentName(.AutoloadEnv)
basename(attr(as.environment("package:stats"), "path"))
getOption("str")$vec.len
getOption("deparse.cutoff")
