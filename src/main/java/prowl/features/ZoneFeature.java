package prowl.features;

import java.io.Serializable;
import java.util.List;
import prowl.engine.Feature;
import prowl.engine.Features;
import prowl.engine.Measure;
import prowl.engine.Simulation;
import prowl.genetics.GeneticsFeature;
import prowl.life.Capability;
import prowl.parameters.Parameter;
import prowl.scenario.Event;
import prowl.scenario.Georeferenced;
import prowl.scenario.ZoneReader;
import prowl.scenario.Zoned;
import prowl.scenario.Zones;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** Counts the animals of each zone through time, and those that move between zones. */
public final class ZoneFeature extends Feature<ZoneFeature.Keys, ZoneCensus> {
  /** The one key, {@code landscape.zones}. */
  public record Keys(
      @Parameter(
              value = "",
              key = "landscape.zones",
              help = "Named polygons, such as reserves, to count animals in and for events to name")
          InputFile zones)
      implements Serializable {}

  public ZoneFeature() {
    super(Keys.class, Capability.INDIVIDUALS, Capability.PLACES);
  }

  @Override
  public boolean isOn(Keys keys) {
    return keys.zones().isFile();
  }

  @Override
  public boolean isImpliedBy(Record parameters, List<Event> events) {
    return parameters instanceof Zoned.Keys keys && keys.hasOwnZones();
  }

  @Override
  public ZoneCensus start(Keys keys, Simulation<?> run, Inputs inputs) {
    Zones own = run instanceof Zoned model ? model.ownZones() : null;
    if (own != null) {
      BadInput.unless(
          keys.zones().isNone(),
          "landscape.zones: there is no map, so the populations are the zones. Leave the key out,"
              + " or give a map.");
      return new ZoneCensus(own, run);
    }
    if (!(run instanceof Georeferenced map)) {
      throw new BadInput("landscape.zones: this model cannot lay zones on its map. Leave it out.");
    }
    return new ZoneCensus(ZoneReader.read(keys.zones(), map.mapFrame(), inputs), run);
  }

  @Override
  public List<Measure<ZoneCensus>> measures(Features batch) {
    return batch.isReported(GeneticsFeature.Keys.class)
        ? List.of(Measure.ofRun("fst", "", "FST among the zones at the end", ZoneCensus::fst))
        : List.of();
  }
}
