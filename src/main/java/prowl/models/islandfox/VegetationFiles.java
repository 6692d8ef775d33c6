package prowl.models.islandfox;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Legend;
import prowl.landscape.Raster;
import prowl.landscape.io.ClassTable;
import prowl.models.islandfox.Vegetation.Group;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** Reads a user's vegetation map into the groups of Table 1. */
final class VegetationFiles {
  /** In the order of the groups' codes. */
  private static final List<String> GROUPS = List.of("mixed", "grassland", "uninhabitable", "sea");

  private static final int SEA = GROUPS.indexOf("sea");

  private VegetationFiles() {}

  /** The code of each cell's group; no data at sea. */
  static Raster read(InputFile file, IslandMaps maps, LandscapeLoader loader, Inputs inputs) {
    String cure =
        "Give it a group in the CSV table landscape.vegetation_classes, whose rows are a class"
            + " and one of mixed, grassland, uninhabitable or sea.";
    Legend legend = VegetationFiles::byName;
    if (maps.vegetationClasses().isFile()) {
      ClassTable table = ClassTable.readGroups(maps.vegetationClasses(), GROUPS, inputs);
      legend = name -> table.valueOf(name).isPresent() ? table.valueOf(name) : byName(name);
    }
    Raster groups = loader.classes(file, legend, cure).map(code -> code == SEA ? Double.NaN : code);
    if (groups.statistics().getCount() == 0) {
      throw new BadInput("is all sea. Check the groups of its classes.")
          .at(Bundled.describe(file.path()));
    }
    return groups;
  }

  /** The names of Table 1 need no table, but "other", like a numeric code, could mean anything. */
  private static OptionalDouble byName(Object landClass) {
    return switch (landClass.toString().strip().toLowerCase(Locale.ROOT)) {
      case "mixed", "deciduous", "evergreen", "forest-conifer", "forest-nonconifer" ->
          OptionalDouble.of(Group.MIXED.code);
      case "grassland", "fennel", "herbaceous" -> OptionalDouble.of(Group.GRASSLAND.code);
      case "uninhabitable", "sparse" -> OptionalDouble.of(Group.UNINHABITABLE.code);
      case "sea" -> OptionalDouble.of(SEA);
      default -> OptionalDouble.empty();
    };
  }
}
