package prowl.experiment.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import prowl.experiment.run.RunResult;

/**
 * A few runs for another machine to do. Both ends have the same Prowl, so no version is needed.
 *
 * @param laterPlan the experiment file that they belong to; empty if that is the bundle's own
 */
record RemoteTask(String laterPlan, List<Order> orders) implements Serializable {
  /**
   * One run.
   *
   * @param pointCells as the sender writes them, since a varied file has another path on a worker
   */
  record Order(long run, String pointCells) implements Serializable {}

  /**
   * What comes back.
   *
   * @param notes the worker's {@link prowl.support.Inputs#notes}
   * @param filesRead by their paths on the sender
   */
  record Answer(List<RunResult> results, List<String> notes, List<String> filesRead, long nanos)
      implements Serializable {}

  /** Reading an object can run its class's code, so only the classes that belong may be read. */
  private static final ObjectInputFilter IN_TASK =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=5;java.lang.Object;java.util.ArrayList;java.util.CollSer;"
              + "java.util.ImmutableCollections$*;prowl.experiment.cluster.RemoteTask;"
              + "prowl.experiment.cluster.RemoteTask$Order;!*");

  /** An answer may hold the map layers of run 1. */
  private static final ObjectInputFilter IN_ANSWER =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=100;java.lang.*;java.math.*;java.util.*;"
              + "prowl.experiment.cluster.RemoteTask$Answer;prowl.experiment.run.RunResult;"
              + "prowl.experiment.run.RunMaps*;prowl.support.Spool;prowl.landscape.**;"
              + "org.locationtech.jts.geom.**;!*");

  static byte[] pack(Serializable message) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(type == RemoteTask.class ? IN_TASK : IN_ANSWER);
      return type.cast(in.readObject());
    } catch (InvalidClassException e) {
      throw new IllegalStateException(
          "a message between Spark's machines holds a class that Prowl never sends", e);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
