package prowl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import prowl.cli.output.BriefOutput;
import prowl.cli.output.TerminalText;
import prowl.experiment.ResultFolder;
import prowl.report.Page;
import prowl.report.Report;
import prowl.report.compare.FolderComparison;
import prowl.support.BadInput;

/** {@code prowl report}. */
@Command(
    name = "report",
    sortOptions = false,
    description = "Remake a result folder's report.html, or compare several folders.",
    footer = {
      "",
      "Examples:",
      "  prowl report park",
      "  prowl report park poached --out both.html"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Result folders. Of several, the first is the baseline.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The page to write, or a folder for it. If not given: DIR/report.html for one folder, and"
              + " a new comparison.html in the current folder for several.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replace the file that --out names.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    List<ResultFolder> results = folders.stream().map(ResultFolder::open).toList();
    Path file;
    List<String> warnings;
    PrintWriter terminal = spec.commandLine().getOut();
    if (results.size() == 1) {
      file = out == null ? results.get(0).reportFile() : chosen(out, "report.html");
      Report.write(results.get(0), file);
      BriefOutput.print(results.get(0), terminal);
      warnings = results.get(0).warnings();
    } else {
      file = out == null ? unusedName() : chosen(out, "comparison.html");
      FolderComparison comparison = new FolderComparison(results);
      Page page = comparison.page();
      page.write(file);
      BriefOutput.print(comparison.brief(), terminal);
      warnings = page.warnings();
    }
    warnings.forEach(line -> terminal.println(TerminalText.printable(line)));
    terminal.println("The report is " + file);
    return 0;
  }

  private Path chosen(Path given, String nameInFolder) throws IOException {
    BadInput.unless(!given.toString().isBlank(), "--out needs a file's name");
    boolean page = given.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    Path file = page && !Files.isDirectory(given) ? given : given.resolve(nameInFolder);
    Path folder = file.toAbsolutePath().resolveSibling("");
    BadInput.unless(
        Files.isDirectory(folder) || !Files.exists(folder),
        "--out " + given + ": name a folder, or a file that ends in .html");
    BadInput.unless(
        force || !Files.exists(file), file + ": already there. Name another, or add --force.");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }

  private static Path unusedName() {
    Path file = Path.of("comparison.html");
    for (int number = 2; Files.exists(file); number++) {
      file = Path.of("comparison-" + number + ".html");
    }
    return file;
  }
}
