# R's values as Prowl reads them: after --set, and in an experiment file.

# Keys whose value is a list of tables, which may be given as the rows of a data frame.
ROW_KEYS <- c("event", "scenario", "population", "link")

# Keys whose value is plain text, even if a file has that name.
TEXT_KEYS <- c("title", "name", "species.name", "model", "preset", "kind", "measure", "measures")

is_plain_list <- function(x) is.list(x) && !is.object(x)

is_named_list <- function(x) is_plain_list(x) && !is.null(names(x)) && all(nzchar(names(x)))

is_list_of_tables <- function(x) {
  is_plain_list(x) && is.null(names(x)) && length(x) > 0 && all(vapply(x, is_named_list, NA))
}

one_text <- function(x, argument) {
  if (!is.character(x) || length(x) != 1 || is.na(x) || !nzchar(x)) {
    refuse(argument, " must be one name, in quotes.")
  }
  x
}

# Each row of a data frame as a list, without its missing values.
as_rows <- function(frame) {
  lapply(seq_len(nrow(frame)), function(i) {
    Filter(function(value) !identical(is.na(value), TRUE), lapply(frame, `[[`, i))
  })
}

with_rows <- function(value, key) {
  if (key %in% ROW_KEYS && is.data.frame(value)) return(as_rows(value))
  # One event need not be wrapped in a list of events.
  if (key == "event" && is_named_list(value) && "kind" %in% names(value)) list(value) else value
}

# Nested lists as one list with dotted names: list(founders = list(males = 2)) is founders.males.
flattened <- function(set, prefix = "") {
  if (length(set) == 0) return(list())
  set <- as.list(set)
  if (!is_named_list(set)) {
    refuse("Give each setting its key, as in set = list(founders.females = 6).")
  }
  do.call(c, lapply(seq_along(set), function(i) {
    key <- paste0(prefix, names(set)[i])
    value <- with_rows(set[[i]], key)
    if (is_list_of_tables(value)) names(value) <- seq_along(value)
    if (is_named_list(value)) flattened(value, paste0(key, ".")) else stats::setNames(list(value), key)
  }))
}

# Numbers read back exactly, whatever R's options for printing are.
plain_text <- function(x) {
  if (is.logical(x)) return(tolower(x))
  if (!is.numeric(x)) return(as.character(x))
  x <- as.double(x)
  text <- sprintf("%.15g", x)
  inexact <- which(is.finite(x))
  inexact <- inexact[as.double(text[inexact]) != x[inexact]]
  text[inexact] <- sprintf("%.17g", x[inexact])
  text[is.na(x)] <- NA
  text
}

check_value <- function(value, key) {
  if (is.null(value) || (is.atomic(value) && anyNA(value))) {
    refuse(key, " is NULL or NA. Give it a value, or leave it out.")
  }
  if (is.matrix(value) && min(dim(value)) > 1) {
    refuse(key, " is a matrix. Give a map as a terra raster, and a table as a data frame.")
  }
  if (!is.atomic(value) && !is_plain_list(value)) {
    refuse(key, " is a ", class(value)[1], ". Give a number, text, a data frame or a map.")
  }
}

setting_text <- function(value, key, inputs) {
  if (stands_for_file(value)) return(file_for(value, key, inputs))
  check_value(value, key)
  if (is.atomic(value) && length(value) == 1) plain_text(value) else toml_value(value, key, inputs)
}

toml_value <- function(value, key, inputs) {
  if (stands_for_file(value)) return(toml_text(file_for(value, key, inputs)))
  check_value(value, key)
  if (is.list(value) || length(value) != 1) {
    items <- vapply(seq_along(value), function(i) toml_value(value[[i]], key, inputs), "")
    return(paste0("[", paste(items, collapse = ", "), "]"))
  }
  if (is.numeric(value) || is.logical(value)) return(tolower(plain_text(value)))
  toml_text(if (key %in% TEXT_KEYS) as.character(value) else with_absolute_paths(as.character(value)))
}

toml_text <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", enc2utf8(text))
  paste0("\"", gsub("[\001-\037\177]", " ", text), "\"")
}

# The lines of a TOML table: its own values, and then the tables inside it.
toml_table <- function(table, path, inputs) {
  own <- character()
  inner <- character()
  for (i in seq_along(table)) {
    key <- names(table)[i]
    value <- with_rows(table[[i]], key)
    header <- paste(toml_text(c(path, key)), collapse = ".")
    if (is_named_list(value)) {
      inner <- c(inner, paste0("[", header, "]"), toml_table(value, c(path, key), inputs))
    } else if (is_list_of_tables(value)) {
      for (row in value) {
        inner <- c(inner, paste0("[[", header, "]]"), toml_table(row, c(path, key), inputs))
      }
    } else if (!(key %in% c("set", ROW_KEYS) && length(value) == 0)) {
      own <- c(own, paste(toml_text(key), "=", toml_value(value, key, inputs)))
    }
  }
  c(own, inner)
}

write_utf8 <- function(lines, file) {
  connection <- file(file, "wb")
  on.exit(close(connection))
  writeLines(enc2utf8(lines), connection, useBytes = TRUE)
}
