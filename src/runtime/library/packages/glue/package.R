.version <- "1.6.2"

.lacking <- c("glue_data_sql", "glue_sql", "glue_sql_collapse")
