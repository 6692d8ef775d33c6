package prowl.landscape;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads the older {@code .prj} of a keyword a line, which ArcGIS puts beside ASCII grids. */
final class ArcInfoProjections {
  private ArcInfoProjections() {}

  static Crs read(String text) {
    Map<String, String> words = new HashMap<>();
    String[] halves = text.toUpperCase(Locale.ROOT).split("PARAMETERS", 2);
    halves[0]
        .lines()
        .map(line -> line.strip().split("\\s+", 2))
        .forEach(parts -> words.put(parts[0], parts.length > 1 ? parts[1] : ""));
    String projection = words.getOrDefault("PROJECTION", "");
    String units = words.getOrDefault("UNITS", "METERS");
    String datum = words.getOrDefault("DATUM", words.getOrDefault("SPHEROID", "none"));
    String rest = " +datum=" + datum.replace("WGE", "WGS84").replace("NAR_C", "NAD83");
    String name = "ArcInfo " + projection;
    boolean plain = isZero(words.getOrDefault("XSHIFT", "0"));
    String yShift = words.getOrDefault("YSHIFT", "0");
    String zone = words.getOrDefault("ZONE", "");
    if (plain && isZero(yShift) && projection.equals("GEOGRAPHIC") && units.equals("DD")) {
      return ProjStrings.crs(name, 0, "+proj=longlat" + rest);
    }
    if (plain && projection.equals("UTM") && units.equals("METERS")) {
      boolean shifted = yShift.matches("10000000(\\.0*)?");
      if (shifted || isZero(yShift)) {
        String south = shifted || zone.startsWith("-") ? " +south" : "";
        return ProjStrings.crs(name, 0, "+proj=utm +zone=" + zone.replace("-", "") + south + rest);
      }
    }
    return Crs.unsupported(
        name, 0, "of this older kind of .prj, only UTM in metres and degrees are read", "");
  }

  private static boolean isZero(String number) {
    return number.matches("-?0*\\.?0*");
  }
}
