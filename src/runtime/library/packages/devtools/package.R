.version <- "2.4.5"

.reexports <- list(pkgload = c("load_all", "package_file", "unload"))

.lacking <- c(
  "build", "build_readme", "build_site", "build_vignettes", "check", "create", "document", "install",
  "install_bioc", "install_cran", "install_deps", "install_git", "install_github", "install_local",
  "install_url", "install_version", "lint", "release", "reload", "run_examples", "session_info",
  "source_gist", "source_url", "test_active_file", "test_coverage"
)
