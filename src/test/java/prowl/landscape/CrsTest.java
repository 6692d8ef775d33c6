package prowl.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import prowl.support.BadInput;

class CrsTest {
  private static final String ESRI_BRITAIN =
      """
      PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",
      SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],
      UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],
      PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
      PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";

  private static final String ESRI_STATE_PLANE =
      """
      PROJCS["NAD_1983_StatePlane_California_V_FIPS_0405_Feet",GEOGCS["GCS_North_American_1983",
      DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
      PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",6561666.666666666],
      PARAMETER["False_Northing",1640416.666666667],PARAMETER["Central_Meridian",-118.0],
      PARAMETER["Standard_Parallel_1",34.03333333333333],
      PARAMETER["Standard_Parallel_2",35.46666666666667],PARAMETER["Latitude_Of_Origin",33.5],
      UNIT["Foot_US",0.3048006096012192]]""";

  private static final String WKT2_UTM =
      """
      PROJCRS["Park grid",
        BASEGEOGCRS["WGS 84",
          ENSEMBLE["World Geodetic System 1984 ensemble",MEMBER["G730"],
            ELLIPSOID["WGS 84",6378137,298.257223563,LENGTHUNIT["metre",1]]]],
        CONVERSION["zone",METHOD["Transverse Mercator"],
          PARAMETER["Longitude of natural origin",87,ANGLEUNIT["degree",0.0174532925199433]],
          PARAMETER["Scale factor at natural origin",0.9996,SCALEUNIT["unity",1]],
          PARAMETER["False easting",500,LENGTHUNIT["kilometre",1000]]],
        CS[Cartesian,2],
          AXIS["(E)",east,LENGTHUNIT["metre",1]],AXIS["(N)",north,LENGTHUNIT["metre",1]]]""";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:32645",
        " epsg: 32645\n",
        "32645",
        "urn:ogc:def:crs:EPSG::32645",
        "urn:ogc:def:crs:EPSG:6.6:32645",
        "http://www.opengis.net/def/crs/EPSG/0/32645",
        "+init=epsg:32645",
        "+init=epsg:32645 +proj=utm +zone=45 +datum=WGS84 +ellps=WGS84 +towgs84=0,0,0",
        "+proj=utm +zone=45 +datum=WGS84 +units=m +no_defs",
        "Projection UTM\nZone 45\nDatum WGS84\nUnits METERS\nParameters",
        WKT2_UTM,
        "COMPOUNDCRS[\"with heights\"," + WKT2_UTM + ",VERTCRS[\"sea level\"]]"
      })
  void knowsAUtmZoneHoweverItIsWritten(String text) {
    assertThat(Crs.parse(text)).isEqualTo(Crs.epsg(32645));
  }

  @Test
  void crs84IsLongitudeAndLatitude() {
    assertThat(Crs.parse("urn:ogc:def:crs:OGC:1.3:CRS84")).isEqualTo(Crs.WGS84);
  }

  @Test
  void findsTheCodeAndTheShiftThatEsriLeavesOut() {
    Crs crs = Crs.parse(ESRI_BRITAIN);
    assertThat(crs.label()).isEqualTo("EPSG:27700");
    assertThat(place(crs, -3, 55).distance(place(Crs.epsg(27700), -3, 55))).isLessThan(0.01);
  }

  @Test
  void readsAFalseOriginInFeet() {
    Crs crs = Crs.parse(ESRI_STATE_PLANE);
    assertThat(crs.label()).isEqualTo("EPSG:2229");
    assertThat(place(crs, -118, 33.5).distance(new Coordinate(6561666.667, 1640416.667)))
        .isLessThan(0.01);
    assertThat(crs.inMetres().label()).isEqualTo("EPSG:26945");
  }

  @Test
  void aSystemWithNoCodeKeepsItsName() {
    assertThat(Crs.parse(ESRI_BRITAIN.replace("-2.0", "-4.0")).label())
        .isEqualTo("British_National_Grid");
    assertThat(Crs.parse("ESRI:54017").label()).isEqualTo("World_Behrmann");
  }

  @Test
  void parametersOutrankAStaleCode() {
    String edited =
        Crs.epsg(32645).wkt().replace("\"central_meridian\",87", "\"central_meridian\",81");
    assertThat(Crs.parse(edited).label()).isEqualTo("EPSG:32644");
  }

  @Test
  void aFilesOwnShiftOutranksTheTables() {
    Crs unshifted = Crs.parse(ESRI_BRITAIN.replace("299.3249646]", "299.3249646],TOWGS84[0,0,0]"));
    assertThat(place(unshifted, -3, 55).distance(place(Crs.epsg(27700), -3, 55))).isGreaterThan(50);
  }

  @Test
  void anUnsupportedSystemKeepsItsNameAndText() {
    String text = ESRI_BRITAIN.replace("Transverse_Mercator", "Fuller");
    assertThat(Crs.parse(text).label()).isEqualTo("British_National_Grid");
    assertThat(Crs.parse(text).wkt()).isEqualTo(text);
  }

  @Test
  void refusesOtherTextAndEndlessNesting() {
    assertThatThrownBy(() -> Crs.parse("UTM 45"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("EPSG:32645");
    assertThatThrownBy(() -> Crs.parse("+init=epsg:2229 +units=m")).isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> Crs.parse("PROJCS[".repeat(100_000)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("nested");
  }

  @Property(tries = 300, seed = "1")
  void damagedTextGivesASystemOrAClearError(
      @ForAll @IntRange(max = 1) int which,
      @ForAll @IntRange(max = 2000) int at,
      @ForAll @IntRange(max = 30) int lost,
      @ForAll @IntRange(max = 7) int stray) {
    String text = which == 0 ? WKT2_UTM : Crs.epsg(32745).wkt();
    int from = at % text.length();
    String damaged =
        text.substring(0, from)
            + "[],\"9e- ".charAt(stray)
            + text.substring(Math.min(text.length(), from + lost));
    try {
      Crs crs = Crs.parse(damaged);
      place(crs, 87, 1);
      assertThat(crs.wkt()).contains("DATUM");
    } catch (BadInput e) {
      assertThat(e.getMessage()).containsPattern("Export|Save|Give");
    }
  }

  private static Coordinate place(Crs crs, double longitude, double latitude) {
    return Reprojection.between(Crs.WGS84, crs).apply(longitude, latitude);
  }

  @ParameterizedTest
  @CsvSource({
    "+proj=tmerc +lon_0=84 +ellps=WGS84 +a=6378000, 85, 27, 99255.74, 2987959.38",
    "+proj=tmerc +lon_0=84 +datum=WGS84 +a=6378137, 85, 27, 99257.87, 2988023.56",
    "+proj=tmerc +lon_0=84 +a=6378137, 85, 27, 99189.35, 3006019.25",
    "+proj=tmerc +lon_0=84 +datum=WGS84 +R=6371000, 85, 27, 99078.36, 3002655.58",
    "+proj=krovak +ellps=bessel, 15, 50, -703105.69, -1058219.60"
  })
  void whatAProjStringLeavesOutIsAsInGdal(String text, int lon, int lat, double x, double y) {
    Coordinate point = Reprojection.between(Crs.WGS84, Crs.parse(text)).apply(lon, lat);
    assertThat(point.distance(new Coordinate(x, y))).isLessThan(0.05);
  }
}
