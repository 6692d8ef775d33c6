package prowl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads result folders as an outside tool would. */
public final class Folders {
  private Folders() {}

  /** The text of each CSV file, by name. */
  public static Map<String, String> csvFiles(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    if (!texts.containsKey("runs.csv")) {
      throw new AssertionError(folder + " holds no results");
    }
    return texts;
  }

  /** A CSV file's rows, each by its column names. */
  public static List<Map<String, String>> rows(Path file) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }
}
