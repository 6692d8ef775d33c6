# Batches: replicates of one setting, and experiments.

prowl_run <- function(model, preset = NULL, set = list(), n = 1, seed = NULL, out = NULL,
                      threads = NULL, report = TRUE, force = FALSE, resume = FALSE,
                      plugin = NULL) {
  out <- result_folder(out)
  words <- c("run", model_words(model, preset, set, input_folder(out)))
  batch(words, n, seed, out, threads, report, force, resume, plugin)
}

prowl_experiment <- function(design, model = NULL, preset = NULL, set = list(), n = NULL,
                             seed = NULL, out = NULL, threads = NULL, report = TRUE,
                             force = FALSE, resume = FALSE, plugin = NULL) {
  if (is.character(design) && (is.list(model) || is.matrix(model))) {
    # The model's name came first, as it does for prowl_run().
    return(prowl_experiment(
      model, design, preset, set, n, seed, out, threads, report, force, resume, plugin
    ))
  }
  out <- result_folder(out)
  if (is.character(design) && !is.matrix(design)) {
    if (!is.null(model) || !is.null(preset) || length(set) > 0) {
      refuse("An experiment file has its own model, preset and settings, so leave those out.")
    }
    file <- absolute(one_text(design, "design"))
  } else {
    inputs <- input_folder(out)
    text <- toml_table(experiment_list(design, model, preset, set), character(), inputs)
    file <- keep_input("experiment", ".toml", inputs, function(file) write_utf8(text, file))
  }
  batch(c("experiment", file), n, seed, out, threads, report, force, resume, plugin)
}

# The list that an experiment file would hold.
experiment_list <- function(design, model, preset, set) {
  if (is.matrix(design) || is.data.frame(design)) {
    if (is.null(colnames(design))) refuse("Name each column of the points after its key.")
    points <- as.data.frame(design)
    points[] <- lapply(points, function(column) {
      if (is.character(column) || is.factor(column)) with_absolute_paths(as.character(column)) else column
    })
    design <- list(design = list(kind = "table", file = points))
  }
  if (!is_named_list(design)) {
    refuse("The design must be a data frame of points, a named list, or the name of a file.")
  }
  if (!is.null(model)) design[["model"]] <- one_text(model, "model")
  if (is.null(design[["model"]])) refuse("Say which model to run, as in model = \"carnivore\".")
  if (!is.null(preset)) {
    is_file <- grepl("[./\\\\]", one_text(preset, "preset"))
    design[[if (is_file) "parameters" else "preset"]] <- preset
  }
  settings <- c(flattened(design[["set"]]), flattened(set))
  design[["set"]] <- if (length(settings)) settings[!duplicated(names(settings), fromLast = TRUE)]
  design
}

# The words that choose a model and its parameters.
model_words <- function(model, preset, set, inputs) {
  settings <- flattened(set)
  values <- vapply(seq_along(settings), function(i) {
    setting_text(settings[[i]], names(settings)[i], inputs)
  }, "")
  c(
    one_text(model, "model"),
    flag("parameters", preset, "preset"),
    if (length(values)) paste0("--set=", names(settings), "=", values)
  )
}

batch <- function(words, n, seed, out, threads, report, force, resume, plugin) {
  ended <- call_prowl(c(
    words, flag("replicates", n, "n"), flag("seed", seed), flag("threads", threads),
    flag("out", out), plugin_words(plugin),
    if (!is_on(report, "report")) "--no-report",
    if (is_on(force, "force")) "--force", if (is_on(resume, "resume")) "--resume"
  ))
  # A batch in which some runs failed has an exit code of 1, but its results can still be read.
  some_failed <- ended$status != 2 && file.exists(file.path(out, "failures.csv")) &&
    !file.exists(file.path(out, ".journal"))
  if (ended$status != 0 && !some_failed) stop(prowl_error(ended))
  results <- prowl_read(out)
  for (sentence in results$warnings) warning(sentence, call. = FALSE)
  results
}

flag <- function(name, value, argument = name) {
  if (is.null(value)) return(NULL)
  if (!is.atomic(value) || length(value) != 1 || is.na(value)) {
    refuse(argument, " must be one value.")
  }
  paste0("--", name, "=", plain_text(value))
}

is_on <- function(value, argument) {
  if (!isTRUE(value) && !isFALSE(value)) refuse(argument, " must be TRUE or FALSE.")
  value
}

plugin_words <- function(jars) if (length(jars)) paste0("--plugin=", absolute(jars))

result_folder <- function(out) {
  if (is.null(out)) tempfile("prowl-") else sub("(.)[/\\\\]+$", "\\1", absolute(one_text(out, "out")))
}

# Files made from R objects stay beside the results, so that the batch can be resumed or repeated.
input_folder <- function(out) paste0(out, "-inputs")
