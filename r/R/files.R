# Data frames, and the maps of terra and sf, as files that Prowl reads.

prowl_file <- function(x, ...) {
  options <- list(...)
  if (length(options) && !is_named_list(options)) {
    refuse("Name each option, as in prowl_file(roads, attribute = \"class\").")
  }
  structure(list(x = x, options = options), class = "prowl_file")
}

stands_for_file <- function(x) {
  inherits(x, c("prowl_file", "data.frame", "SpatRaster", "SpatVector", "sfc", "Raster", "Spatial"))
}

# The name of a file that holds x, with any options for Prowl's reader after it.
file_for <- function(x, key, inputs) {
  if (inherits(x, "prowl_file")) {
    file <- if (is.character(x$x)) absolute(one_text(x$x, key)) else file_for(x$x, key, inputs)
    values <- vapply(x$options, function(value) paste(plain_text(value), collapse = "|"), "")
    return(paste0(file, paste0(sprintf("#%s=%s", names(x$options), values), collapse = "")))
  }
  if (inherits(x, "Raster")) x <- terra::rast(x)
  if (inherits(x, "Spatial")) x <- sf::st_as_sf(x)
  if (inherits(x, "SpatRaster")) {
    keep_input(key, ".tif", inputs, function(file) write_raster(x, file))
  } else if (inherits(x, c("SpatVector", "sf", "sfc"))) {
    keep_input(key, ".gpkg", inputs, function(file) write_features(x, file))
  } else if (is.data.frame(x)) {
    keep_input(key, ".csv", inputs, function(file) write_table(x, file))
  } else {
    refuse(key, " is a ", class(x)[1], ". Give a file's name, a data frame or a map.")
  }
}

# A file is named by its content, so that it never replaces one that earlier results came from.
keep_input <- function(key, extension, inputs, write) {
  scratch <- tempfile("prowl-input-")
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE))
  write(file.path(scratch, paste0("map", extension)))
  files <- list.files(scratch, full.names = TRUE)
  hashes <- substr(tools::md5sum(files), 1, 8)
  stem <- paste(c(gsub("[^A-Za-z0-9_]", "-", key), hashes), collapse = "-")
  kept <- file.path(inputs, sub("^map", stem, basename(files)))
  dir.create(inputs, showWarnings = FALSE, recursive = TRUE)
  if (!all(file.copy(files, kept, overwrite = TRUE))) refuse("Cannot write to ", inputs, ".")
  file.path(inputs, paste0(stem, extension))
}

write_raster <- function(x, file) {
  # The names of classes go into a file beside the raster, where Prowl finds them.
  terra::writeRaster(x, file, datatype = if (any(terra::is.factor(x))) "INT4S" else "FLT8S")
}

write_features <- function(x, file) {
  # A GeoPackage holds the time of its writing. With a fixed one, the same map has the same bytes.
  before <- Sys.getenv("OGR_CURRENT_DATE", NA)
  Sys.setenv(OGR_CURRENT_DATE = "2000-01-01T00:00:00.000Z")
  on.exit(if (is.na(before)) Sys.unsetenv("OGR_CURRENT_DATE") else Sys.setenv(OGR_CURRENT_DATE = before))
  if (inherits(x, "SpatVector")) {
    terra::writeVector(x, file, filetype = "GPKG", options = "FID=prowl_row")
  } else {
    sf::st_write(x, file, layer_options = "FID=prowl_row", quiet = TRUE)
  }
}

# write.csv() would round numbers to 15 digits, and write text in the computer's own encoding.
write_table <- function(frame, file) {
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", enc2utf8(text)), "\"", recycle0 = TRUE)
  cells <- lapply(frame, function(column) {
    if (is.list(column)) refuse("A column of a data frame holds lists. Give one value in each cell.")
    text <- plain_text(column)
    ifelse(is.na(text), "NA", if (is.numeric(column)) text else quoted(text))
  })
  header <- paste(quoted(names(frame)), collapse = ",")
  write_utf8(c(header, do.call(paste, c(unname(cells), sep = ","))), file)
}

absolute <- function(path) {
  path <- path.expand(path)
  ifelse(grepl("^([/\\\\]|[A-Za-z]:|prowl:)", path), path, file.path(getwd(), path))
}

# Makes a file's name absolute, because the experiment's file is not in R's working folder.
# Other text is left as it is.
with_absolute_paths <- function(text) {
  path <- sub("#[A-Za-z_]+=.*", "", text)
  usual <- grepl("\\.(tiff?|asc|shp|gpkg|geojson|km[lz]|zip|csv|xlsx|toml)$", path, ignore.case = TRUE)
  is_file <- usual | (grepl("\\.[A-Za-z]", path) & file.exists(path))
  text[is_file] <- absolute(text[is_file])
  text
}
