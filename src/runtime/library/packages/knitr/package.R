.version <- "1.52"

.lacking <- c(
  "all_patterns", "all_rcpp_labels", "cache_engines", "clean_cache", "combine_words",
  "convert_chunk_header", "dep_auto", "dep_prev", "download_image", "engine_output", "extract_raw_output",
  "fig_chunk", "fig_path", "hook_ffmpeg_html", "hook_gifski", "hook_mogrify", "hook_movecode", "hook_optipng",
  "hook_pdfcrop", "hook_plot_asciidoc", "hook_plot_custom", "hook_plot_html", "hook_plot_md", "hook_plot_rst",
  "hook_plot_tex", "hook_plot_textile", "hook_plot_typst", "hook_pngquant", "hook_purl", "hook_r2swf",
  "hook_scianimator", "hooks_asciidoc", "hooks_html", "hooks_jekyll", "hooks_latex", "hooks_listings",
  "hooks_markdown", "hooks_rst", "hooks_sweave", "hooks_textile", "hooks_typst", "image_uri", "imgur_upload",
  "include_app", "include_url", "inline_expr", "is_low_change", "kables", "knit", "knit_child", "knit_expand",
  "knit_filter", "knit_meta", "knit_meta_add", "knit_params", "knit_params_yaml", "knit_patterns", "knit_print",
  "knit_rd", "knit_rd_all", "knit_theme", "knit_watch", "knit2html", "knit2pandoc", "knit2pdf", "knit2wp",
  "load_cache", "normal_print", "pandoc", "pandoc_from", "partition_chunk", "pat_asciidoc", "pat_brew", "pat_html",
  "pat_md", "pat_rnw", "pat_rst", "pat_tex", "pat_textile", "pat_typst", "plot_crop", "purl", "rand_seed",
  "raw_block", "raw_html", "raw_latex", "raw_output", "read_demo", "render_asciidoc", "render_html",
  "render_jekyll", "render_latex", "render_listings", "render_markdown", "render_rst", "render_sweave",
  "render_textile", "render_typst", "restore_raw_output", "rnw2pdf", "rocco", "rst2pdf", "set_alias", "set_header",
  "set_parent", "sew", "spin", "spin_child", "stitch", "stitch_rhtml", "stitch_rmd", "Sweave2knitr", "wrap_rmd",
  "write_bib"
)
