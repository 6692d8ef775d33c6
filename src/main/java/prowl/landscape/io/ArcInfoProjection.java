package prowl.landscape.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import prowl.landscape.Crs;
import prowl.support.BadInput;
import prowl.support.Numbers;

/** The older kind of .prj file, a keyword a line, which ArcGIS still writes beside ASCII grids. */
final class ArcInfoProjection {
  private static final Map<String, String> DATUMS =
      Map.of("WGS84", "+datum=WGS84", "NAD83", "+datum=NAD83", "NAD27", "+datum=NAD27");
  private static final Map<String, Integer> GEOGRAPHIC =
      Map.of("WGS84", 4326, "NAD83", 4269, "NAD27", 4267);

  private final Map<String, String> keywords = new HashMap<>();
  private final List<Double> parameters = new ArrayList<>();

  private ArcInfoProjection(String text) {
    for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
      String[] words = line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1);
      if (!Double.isNaN(DecimalParser.parse(words[0]))) {
        parameters.add(number(words));
      } else if (words.length > 1) {
        keywords.put(words[0], words[1]);
      }
    }
  }

  static Optional<Crs> parse(String text) {
    ArcInfoProjection file = new ArcInfoProjection(text);
    return file.keyword("PROJECTION").equals("UNKNOWN")
        ? Optional.empty()
        : Optional.of(file.crs());
  }

  private Crs crs() {
    String datum = keyword("DATUM").replaceFirst("^D_", "").replace("WGS_1984", "WGS84");
    Integer geographic = GEOGRAPHIC.get(datum);
    if (geographic == null) {
      throw unknown("DATUM");
    }
    String projection = keyword("PROJECTION");
    if (!keyword("UNITS").equals(projection.equals("GEOGRAPHIC") ? "DD" : "METERS")) {
      throw unknown("UNITS");
    }
    if (projection.equals("GEOGRAPHIC")) {
      return Crs.epsg(geographic);
    }
    if (projection.equals("UTM")) {
      return utm(datum);
    }
    if (shift("XSHIFT") != 0 || shift("YSHIFT") != 0) {
      throw unknown(shift("XSHIFT") != 0 ? "XSHIFT" : "YSHIFT");
    }
    String definition =
        switch (projection) {
          case "ALBERS" -> proj("aea", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
          case "LAMBERT" -> proj("lcc", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
          case "TRANSVERSE" -> proj("tmerc", "k", "lon_0", "lat_0", "x_0", "y_0");
          default -> throw unknown("PROJECTION");
        };
    return Crs.parse(definition + " " + DATUMS.get(datum) + " +units=m");
  }

  /** The south is marked by a negative zone, or by a shift of 10,000 km. */
  private Crs utm(String datum) {
    int zone = keyword("ZONE").matches("-?[0-9]{1,2}") ? Integer.parseInt(keyword("ZONE")) : 0;
    if (zone == 0 || Math.abs(zone) > 60) {
      throw unknown("ZONE");
    } else if (shift("XSHIFT") != 0) {
      throw unknown("XSHIFT");
    } else if (shift("YSHIFT") != 0 && (shift("YSHIFT") != 1e7 || zone < 0)) {
      throw unknown("YSHIFT");
    }
    boolean south = zone < 0 || shift("YSHIFT") != 0;
    int number = Math.abs(zone);
    if (datum.equals("WGS84")) {
      return Crs.epsg((south ? 32700 : 32600) + number);
    } else if (south || number > 22) {
      throw unknown("ZONE");
    }
    return Crs.epsg((datum.equals("NAD83") ? 26900 : 26700) + number);
  }

  private String proj(String method, String... names) {
    if (parameters.size() != names.length || !parameters.stream().allMatch(Double::isFinite)) {
      throw unknown("PROJECTION");
    }
    StringBuilder text = new StringBuilder("+proj=" + method);
    for (int i = 0; i < names.length; i++) {
      text.append(" +").append(names[i]).append('=').append(Numbers.exact(parameters.get(i)));
    }
    return text.toString();
  }

  /** A plain number, or degrees, minutes and seconds. */
  private static double number(String[] words) {
    double[] parts = Arrays.stream(words).mapToDouble(DecimalParser::parse).toArray();
    if (parts.length != 3) {
      return parts.length == 1 ? parts[0] : Double.NaN;
    }
    return Math.copySign(Math.abs(parts[0]) + parts[1] / 60 + parts[2] / 3600, parts[0]);
  }

  private double shift(String key) {
    return DecimalParser.parse(keywords.getOrDefault(key, "0"));
  }

  private String keyword(String key) {
    return keywords.getOrDefault(key, "");
  }

  private BadInput unknown(String key) {
    return new BadInput(
        ("Prowl cannot use the ArcInfo " + key + " \"" + Choices.excerpt(keyword(key)) + "\".")
            + " Put the system's EPSG code in the file instead, as in EPSG:32645.");
  }
}
