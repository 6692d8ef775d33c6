package prowl.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Files that ship inside Prowl's jar or a plugin's, as ordinary paths. Users name one with the
 * prefix {@code prowl:}, as in {@code prowl:gis-data/chitwan/boundary.geojson}.
 *
 * <p>Keep a file's name rather than its path: once a thread has been interrupted while reading from
 * a jar, only the paths that are looked up afterwards can be read.
 */
public final class Bundled {
  public static final String PREFIX = "prowl:";

  private Bundled() {}

  /** Prowl's version number. */
  public static String version() {
    return TextFiles.read(path("prowl/version.txt")).strip();
  }

  /** A file of Prowl's own, such as {@code gis-data/chitwan/boundary.geojson}. */
  public static Path path(String name) {
    return find(name).orElseThrow(() -> new BadInput(PREFIX + name + ": no such bundled file"));
  }

  /** A file or folder of Prowl's own or of a loaded plugin, if there is one of that name. */
  private static Optional<Path> find(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Optional<Path> found = context == null ? Optional.empty() : find(context, name);
    return found.or(() -> find(Bundled.class.getClassLoader(), name));
  }

  /** A file or folder that {@code loader} holds, if there is one of that name. */
  public static Optional<Path> find(ClassLoader loader, String name) {
    Optional<Path> found = Optional.ofNullable(loader.getResource(name)).map(Bundled::toPath);
    if (found.isPresent() && loader instanceof Plugins plugins) {
      refuseRivals(plugins, name, found.get());
    }
    return found;
  }

  /** The names, less {@code .toml} and in alphabetical order, of a bundled folder's TOML files. */
  @Internal
  public static List<String> tomlNames(ClassLoader loader, String folder) {
    Optional<Path> found = find(loader, folder);
    if (found.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(found.get())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".toml"))
          .map(name -> name.substring(0, name.length() - ".toml".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A path as a user would write it: with {@code prowl:} in front if it lies inside a jar. */
  public static String describe(Path file) {
    return Jars.holds(file)
        ? PREFIX + file.toAbsolutePath().normalize().toString().substring(1)
        : "" + file;
  }

  private static Path toPath(URL url) {
    try {
      URI uri = url.toURI();
      return uri.getScheme().equals("jar") ? Jars.path(uri) : Path.of(uri);
    } catch (URISyntaxException | UncheckedIOException e) {
      throw new IllegalStateException("cannot open " + url, e);
    }
  }

  /** Plugins share one loader, which would give them all the first one's file of a name. */
  private static void refuseRivals(Plugins plugins, String name, Path found) {
    try {
      List<Path> copies =
          Collections.list(plugins.findResources(name)).stream().map(Bundled::toPath).toList();
      if (copies.size() < 2 || !copies.contains(found) || Files.isDirectory(found)) {
        return;
      }
      for (Path copy : copies) {
        BadInput.unless(
            Files.mismatch(found, copy) < 0,
            (found.getFileSystem()
                    + " and "
                    + copy.getFileSystem()
                    + " hold different files called ")
                + (name + ". Give only one of these plugins, or rename the file in one."));
      }
    } catch (IOException e) {
      throw BadInput.unreadable(found, e);
    }
  }
}
