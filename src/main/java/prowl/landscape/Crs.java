package prowl.landscape;

import java.io.Serializable;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A coordinate system. Immutable. Where a {@code Crs} may be null, null is an unknown one. */
public final class Crs implements Serializable {
  private static final long serialVersionUID = 1;

  /** Longitude and latitude on WGS 84. */
  public static final Crs WGS84 = epsg(4326);

  private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*[:/])?(\\d{4,6})");

  private final int code;
  private final String text;

  private Crs(int code, String text) {
    this.code = code;
    this.text = text;
  }

  public static Crs epsg(int code) {
    return new Crs(code, "");
  }

  /** Reads an EPSG code, a URN, a PROJ string or WKT. */
  public static Crs parse(String text) {
    Matcher code = CODE.matcher(text.strip());
    if (code.matches()) {
      return epsg(Integer.parseInt(code.group(1)));
    }
    return text.strip().endsWith("CRS84") ? WGS84 : new Crs(0, text.strip());
  }

  /** {@code EPSG:32645} if it has a code, or else its own name. */
  public String label() {
    return code > 0 ? "EPSG:" + code : text;
  }

  public OptionalInt epsgCode() {
    return code > 0 ? OptionalInt.of(code) : OptionalInt.empty();
  }

  /** Whether coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return code == 4326 || text.startsWith("GEOG") || text.contains("+proj=longlat");
  }

  /** Well-known text, for a {@code .prj} file. */
  public String wkt() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && label().equals(crs.label());
  }

  @Override
  public int hashCode() {
    return label().hashCode();
  }

  @Override
  public String toString() {
    return label();
  }
}
