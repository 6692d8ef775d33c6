package prowl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Opens a page from its file in headless Chromium, with {@code probe.js} to look at it. */
final class Chromium {
  private static final int PATIENCE_MINUTES = 4;

  /** What the probe saw. Its requests end with "end", and then one that the probe makes itself. */
  record Seen(
      List<String> errors,
      List<String> requests,
      List<String> drawn,
      List<String> blank,
      List<String> chartTexts,
      List<String> texts,
      List<String> markup,
      List<String> corners,
      List<String> clock,
      boolean pictureChanged,
      List<String> saved) {}

  private Chromium() {}

  /** Skips the test if Chromium is not installed. */
  static Seen open(Path page, Path scratch) throws IOException, InterruptedException {
    Optional<Path> browser = find();
    assumeTrue(browser.isPresent(), "Chromium is not installed");
    Path probed = scratch.resolve("probed.html");
    try (InputStream probe = Chromium.class.getResourceAsStream("probe.js")) {
      String html = Files.readString(page);
      int end = html.indexOf("</head>");
      String script = "<script>" + new String(probe.readAllBytes(), UTF_8) + "</script>";
      Files.writeString(probed, html.substring(0, end) + script + html.substring(end));
    }
    Path dom = scratch.resolve("dom.txt");
    Path log = scratch.resolve("log.txt");
    Process process =
        new ProcessBuilder(
                browser.get().toString(),
                "--headless",
                "--no-sandbox", // A container's root user cannot have one.
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--window-size=1400,900",
                "--virtual-time-budget=100000",
                "--dump-dom",
                probed.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String[] parts = Files.readString(dom).split("SEEN", -1);
    assertThat(parts.length == 3 && parts[1].startsWith("%7B"))
        .as("the probe finished. Chromium said: %s", Files.readString(log))
        .isTrue();
    return new Gson().fromJson(URLDecoder.decode(parts[1], UTF_8), Seen.class);
  }

  private static Optional<Path> find() {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return Stream.of("chromium", "google-chrome", "chromium-browser")
        .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
