package prowl.models.tigerconflict;

import java.io.Serializable;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** The {@code landscape} keys. */
record MapParameters(
    @Parameter(
            value = "paper",
            names = MapParameters.PAPER,
            help =
                "Home ranges: polygons with an attribute sex (male or female), and perhaps a name. \"paper\" is six synthetic rectangles of the paper's areas",
            source = "Section 2.3")
        InputFile ranges,
    @Parameter(
            value = "",
            help =
                "Polygons that hold the wild prey; if empty, the forest (all ranges together) less landscape.wild_inset_km")
        InputFile wildZone,
    @Parameter(
            value = "",
            help =
                "Polygons that hold the livestock; if empty, all the study area but the forest deeper than landscape.grazing_depth_km")
        InputFile grazingZone,
    @Parameter(
            value = "",
            help =
                "Polygons of the study area, which no tiger leaves and to which ranges and zones are cut; if empty, the forest with landscape.margin_km around it, and any zones given")
        InputFile boundary,
    @Parameter(
            value = "",
            help =
                "For your own ranges: the coordinate system of files that name none, or else the one to work in, such as EPSG:32645; \"local\" for an invented map in metres")
        String crs,
    @Parameter(
            value = "250",
            unit = "m",
            min = 1,
            max = 100_000,
            help =
                "Cell of the map of where tigers spent their time. Animals move in continuous space, so it changes no measure")
        double cellSizeM,
    @Parameter(
            value = "0.793",
            unit = "km",
            min = 0,
            max = 100,
            help = "Without a boundary, how far the study area reaches past the forest",
            source = "gives the 154.5 km² that Table 2 implies")
        double marginKm,
    @Parameter(
            value = "0.3",
            unit = "km",
            min = 0,
            max = 100,
            help = "Without a wild zone, how far inside the forest's edge the wild prey begin",
            source = "calibrated to the kill ratios of Section 3.3.2")
        double wildInsetKm,
    @Parameter(
            value = "1.4",
            unit = "km",
            min = 0,
            max = 100,
            help = "Without a grazing zone, how far into the forest livestock go",
            source = "calibrated to the kill ratios of Section 3.3.2")
        double grazingDepthKm,
    @Parameter(
            value = "0.05",
            unit = "share",
            min = 0,
            max = 1,
            help = "A male visits each female who has at least this much of her range in his",
            source = "Prowl's addition, to pass over slivers")
        double minOverlap,
    @Parameter(
            value = "1",
            unit = "forests",
            min = 1,
            max = 2500,
            help =
                "Copies of the paper's forest, side by side, each with its six tigers and its margin",
            source = "Prowl's addition")
        int copies)
    implements Serializable {
  static final String PAPER = "paper";

  MapParameters {
    BadInput.unless(
        !ranges.isNone(), "landscape.ranges is empty; give a file of polygons, or \"paper\"");
    BadInput.unless(
        copies == 1 || ranges.is(PAPER),
        "landscape.copies repeats the paper's ranges only; leave it at 1 with a file of your own");
  }
}
