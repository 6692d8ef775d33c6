package prowl.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual, named by its path from the root of the source tree. */
record Page(Path path, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("(?:#!.*\\n)?# ([\\w/-]+\\.\\w+)\\n");

  /** A fenced block. */
  record Block(String language, String text) {
    /** The file that the block is, if a comment on its first line names one. */
    Optional<String> fileName() {
      Matcher name = FILE_NAME.matcher(text);
      return name.lookingAt() ? Optional.of(name.group(1)) : Optional.empty();
    }

    boolean holdsCommands() {
      return language.equals("sh") && fileName().isEmpty();
    }

    /** Its commands, each on one line and without its comment. */
    List<String> commands() {
      return text.replaceAll("\\\\\\n\\s*", "")
          .lines()
          .map(line -> line.replaceFirst("(^|\\s+)#.*", ""))
          .filter(line -> !line.isBlank())
          .toList();
    }
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (String top :
        List.of("README.md", "THIRD-PARTY.md", "docs", "models", "studies", "gis-data")) {
      try (Stream<Path> files = Files.walk(Path.of(top))) {
        for (Path file : files.filter(f -> f.toString().endsWith(".md")).sorted().toList()) {
          pages.add(read(file));
        }
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file).replace("\r\n", "\n"));
  }

  List<Block> blocks() {
    return FENCED.matcher(text).results().map(b -> new Block(b.group(1), b.group(2))).toList();
  }

  /** All that is outside the fenced blocks. */
  String prose() {
    return FENCED.matcher(text).replaceAll("");
  }

  /** Where its links and pictures point, those to other sites aside. */
  List<String> localLinks() {
    return Pattern.compile("]\\(([^)\\s]+)\\)")
        .matcher(prose())
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.contains("://"))
        .toList();
  }

  /** The names by which a link can point to its headings. */
  List<String> anchors() {
    return prose()
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
