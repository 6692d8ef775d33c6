package prowl.experiment;

import java.util.List;

/** The names of the files in a result folder. */
final class FileNames {
  static final String MANIFEST = "manifest.json";
  static final String PARAMETERS = "parameters.toml";
  static final String EXPERIMENT = "experiment.toml";
  static final String RUNS = "runs.csv";
  static final String SERIES = "series.csv";
  static final String FAILURES = "failures.csv";
  static final String SUMMARY = "summary.csv";
  static final String RISK = "risk.csv";
  static final String ESTIMATES = "estimates.csv";
  static final String SCENES = "scenes.bin";
  static final String REPORT = "report.html";
  static final String MAPS = "maps";
  static final String JOURNAL = ".journal";
  static final String LOCK = ".lock";

  /** What any batch may write. Its manifest lists the rest: its maps and its design's tables. */
  static final List<String> COMMON =
      List.of(
          JOURNAL,
          REPORT,
          SUMMARY,
          RISK,
          ESTIMATES,
          RUNS,
          SERIES,
          FAILURES,
          SCENES,
          PARAMETERS,
          EXPERIMENT,
          MANIFEST);

  private FileNames() {}
}
