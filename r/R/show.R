# print(), summary() and plot() of results.

# With more points than this, lines through time could not be told apart.
MOST_LINES <- 8

print.prowl_results <- function(x, ...) {
  cat(x$manifest$model, ": ", NROW(x[["runs"]]), " runs from seed ", plain_text(x$manifest$seed), "\n", sep = "")
  for (sentence in x$warnings) cat(strwrap(paste("Warning:", sentence), exdent = 2), sep = "\n")
  if (NROW(x[["plans"]])) {
    cat(if (x$plans$meets[1] == 1) "\nThe chosen plan:\n" else "\nNo plan met the goal. The nearest:\n")
    print(x$plans[1, seq_len(match("runs", names(x$plans)))], digits = 3, row.names = FALSE)
  }
  if (!is.null(x[["summary"]])) {
    when <- intersect("measured_when", names(x[["summary"]]))
    shown <- summary(x, c("population", "extinct"))[c(point_keys(x), "measure", "mean", "low", "high", when)]
    figures <- c("mean", "low", "high")
    shown[figures] <- lapply(shown[figures], function(x) trimws(formatC(x, digits = 3, format = "fg")))
    cat("\nMeans of the runs, with their 95% intervals:\n")
    print(utils::head(shown, 2 * MOST_LINES), row.names = FALSE)
    if (nrow(shown) > 2 * MOST_LINES) cat("summary() gives the rest.\n")
  }
  tables <- names(x)[vapply(x, is.data.frame, NA)]
  cat("", strwrap(paste("Tables:", paste0("$", tables, collapse = " ")), exdent = 2), sep = "\n")
  cat("Also $maps (", length(x$maps), ") and $notes (", length(x$notes), "). All are in ", x$folder, "\n", sep = "")
  invisible(x)
}

summary.prowl_results <- function(object, measures = NULL, ...) {
  table <- object[["summary"]]
  if (is.null(table)) refuse("These results have no summary. Finish the batch, or merge its shards.")
  if (!is.null(measures)) {
    check_measures(measures, table$measure)
    table <- table[table$measure %in% measures, ]
    rownames(table) <- NULL
  }
  table
}

plot.prowl_results <- function(x, y = "population", ...) {
  runs <- x[["runs"]]
  if (!NROW(runs)) refuse("These results have no runs to plot.")
  kinds <- stats::setNames(
    vapply(x$manifest$measures, `[[`, "", "kind"), vapply(x$manifest$measures, `[[`, "", "name")
  )
  check_measures(one_text(y, "The measure"), names(kinds))
  keys <- point_keys(x)
  labels <- point_labels(runs, keys)
  over_time <- y %in% names(x[["series"]]) && length(unique(labels)) <= MOST_LINES
  if (over_time && any(x$series$step > 0)) {
    point <- factor(labels[match(x$series$run, runs$run)], unique(labels))
    bands <- lapply(split(x$series, point), quantiles_by_year, y, toupper(kinds[[y]]) == "FLOW")
    draw_bands(bands, y, ...)
    return(invisible(bands))
  }
  if (all(is.na(runs[[y]]))) refuse("No run has a value of ", y, ".")
  if (length(keys)) {
    along <- runs[[keys[length(keys)]]]
    if (!is.numeric(along)) along <- factor(along, unique(along))
    draw(graphics::plot, list(along, runs[[y]], xlab = keys[length(keys)], ylab = y), ...)
  } else {
    draw(graphics::hist, list(runs[[y]], xlab = y, ylab = "runs", main = NULL), ...)
  }
  invisible(NULL)
}

# The columns that tell the points of a design apart.
point_keys <- function(x) {
  columns <- names(x[["summary"]])
  setdiff(columns[seq_len(max(0, match("measure", columns) - 1, na.rm = TRUE))], "point")
}

point_labels <- function(runs, keys) {
  parts <- lapply(keys, function(key) {
    if (key == "scenario") runs[[key]] else paste(key, "=", runs[[key]])
  })
  if (length(keys)) do.call(paste, c(parts, sep = ", ")) else rep("all runs", nrow(runs))
}

check_measures <- function(wanted, known) {
  unknown <- setdiff(wanted, known)
  if (length(unknown)) {
    refuse("There is no measure ", unknown[1], ". Choose from: ", toString(unique(known)), ".")
  }
}

# A run that has ended keeps its last value, or counts 0 if the measure is counted anew each step.
# Leaving it out would show the survivors alone.
quantiles_by_year <- function(series, measure, is_flow) {
  clock <- if ("calendar_year" %in% names(series)) "calendar_year" else "year"
  longest <- series[series$run == series$run[which.max(series$step)], ]
  values <- vapply(split(series[c("step", measure)], series$run), function(run) {
    value <- run[[measure]][findInterval(longest$step, run$step)]
    if (is_flow) value[longest$step > max(run$step)] <- 0
    value
  }, numeric(nrow(longest)))
  band <- apply(matrix(values, nrow(longest)), 1, stats::quantile, c(0.05, 0.5, 0.95), na.rm = TRUE)
  data.frame(year = longest[[clock]], low = band[1, ], median = band[2, ], high = band[3, ])
}

draw_bands <- function(bands, measure, ...) {
  all <- do.call(rbind, bands)
  colours <- grDevices::palette.colors(9, "Okabe-Ito")[c(6, 7, 4, 8, 2, 3, 9, 1)]
  draw(graphics::plot, list(
    range(all$year), range(0, all$low, all$high, finite = TRUE), type = "n",
    xlab = "year", ylab = measure, sub = "Median, and the middle 90% of runs"
  ), ...)
  for (i in seq_along(bands)) {
    band <- stats::na.omit(bands[[i]])
    graphics::polygon(
      c(band$year, rev(band$year)), c(band$low, rev(band$high)),
      col = grDevices::adjustcolor(colours[i], 0.2), border = NA
    )
    graphics::lines(band$year, band$median, col = colours[i], lwd = 2)
  }
  if (length(bands) > 1) {
    graphics::legend("topleft", names(bands), col = colours[seq_along(bands)], lwd = 2, bty = "n")
  }
}

# Calls a plotting function, with the user's arguments in place of the defaults of the same name.
draw <- function(painter, defaults, ...) {
  given <- list(...)
  replaced <- nzchar(names(defaults)) & names(defaults) %in% names(given)
  do.call(painter, c(defaults[!replaced], given))
}
