package prowl.landscape.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import prowl.landscape.Feature;
import prowl.support.Numbers;

/** Plain writers of the formats that Prowl only reads. Features have a "name" and a "kg". */
final class OtherWriters {
  private static final int FIELD_BYTES = 100;

  private OtherWriters() {}

  static byte[] gunzip(byte[] packed) throws IOException {
    try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    }
  }

  static Path csv(Path file, List<Feature> points, char delimiter) throws IOException {
    char mark = delimiter == ';' ? ',' : '.';
    try (CSVPrinter out =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get().print(file, UTF_8)) {
      out.printRecord("x", "y", "name", "kg");
      for (Feature point : points) {
        Coordinate at = point.geometry().getCoordinate();
        out.printRecord(
            Numbers.exact(at.x).replace('.', mark),
            Numbers.exact(at.y).replace('.', mark),
            point.attributes().get("name"),
            kg(point).replace('.', mark));
      }
    }
    return file;
  }

  static Path geoPackage(Path file, List<Feature> features) throws IOException, SQLException {
    Files.deleteIfExists(file);
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = database.createStatement()) {
      statement.executeUpdate(
          """
          PRAGMA synchronous = OFF; PRAGMA page_size = 512;
          CREATE TABLE gpkg_contents AS
            SELECT 'map' table_name, 'features' data_type, '' description;
          CREATE TABLE gpkg_geometry_columns AS SELECT 'map' table_name, 'geom' column_name, 1 srs_id;
          CREATE TABLE gpkg_spatial_ref_sys AS
            SELECT 1 srs_id, 'EPSG' organization, 32645 organization_coordsys_id, '' definition;
          CREATE TABLE map (fid INTEGER PRIMARY KEY, geom BLOB, name TEXT, kg REAL);
          """);
      try (PreparedStatement insert =
          database.prepareStatement("INSERT INTO map VALUES (NULL, ?, ?, ?)")) {
        for (Feature feature : features) {
          ByteArrayOutputStream blob = new ByteArrayOutputStream();
          blob.write(new byte[] {'G', 'P', 0, 0, 0, 0, 0, 1});
          blob.write(new WKBWriter().write(feature.geometry()));
          insert.setBytes(1, blob.toByteArray());
          insert.setObject(2, feature.attributes().get("name"));
          insert.setObject(3, feature.attributes().get("kg"));
          insert.executeUpdate();
        }
      }
    }
    return file;
  }

  /** A .shp of polygons, and its .dbf. */
  static Path shapefile(Path file, List<Feature> features) throws IOException {
    byte[] shp = new byte[1 << 16];
    ByteBuffer out = ByteBuffer.wrap(shp).putInt(9994).position(100);
    for (Feature feature : features) {
      int start = out.position();
      writePolygons(out.position(start + 8).order(LITTLE_ENDIAN), feature.geometry().norm());
      out.order(BIG_ENDIAN).putInt(start + 4, (out.position() - start - 8) / 2);
    }
    out.putInt(24, out.position() / 2);
    Files.write(file.resolveSibling(Source.stem(Source.fileName(file)) + ".dbf"), table(features));
    return Files.write(file, Arrays.copyOf(shp, out.position()));
  }

  private static void writePolygons(ByteBuffer out, Geometry polygons) {
    Geometry rings = polygons.getBoundary();
    out.putInt(5).put(new byte[32]).putInt(rings.getNumGeometries()).putInt(rings.getNumPoints());
    for (int i = 0, start = 0; i < rings.getNumGeometries(); i++) {
      out.putInt(start);
      start += rings.getGeometryN(i).getNumPoints();
    }
    Stream.of(rings.getCoordinates())
        .forEach(vertex -> out.putDouble(vertex.x).putDouble(vertex.y));
  }

  private static byte[] table(List<Feature> features) {
    int start = 3 * 32 + 1;
    int row = 1 + 2 * FIELD_BYTES;
    byte[] dbf = new byte[start + row * features.size()];
    ByteBuffer out = ByteBuffer.wrap(dbf).order(LITTLE_ENDIAN);
    out.putInt(3).putInt(features.size()).putShort((short) start).putShort((short) row);
    out.put(32, "name".getBytes(UTF_8)).put(32 + 11, (byte) 'C').put(32 + 16, (byte) FIELD_BYTES);
    out.put(64, "kg".getBytes(UTF_8)).put(64 + 11, (byte) 'N').put(64 + 16, (byte) FIELD_BYTES);
    out.put(96, (byte) '\r');
    for (int i = 0; i < features.size(); i++) {
      int at = start + i * row + 1;
      out.put(at, features.get(i).attributes().get("name").toString().getBytes(UTF_8));
      out.put(at + FIELD_BYTES, kg(features.get(i)).getBytes(UTF_8));
    }
    return dbf;
  }

  private static String kg(Feature feature) {
    return Numbers.exact((Double) feature.attributes().get("kg"));
  }
}
