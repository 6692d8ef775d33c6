package prowl.models.islandfox;

import java.io.Serializable;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** The {@code landscape} keys. */
public record IslandMaps(
    @Parameter(
            value = "synthetic",
            names = "synthetic",
            help =
                "A raster, or polygons with #attribute=NAME; or a synthetic map in the shares below",
            source = "stands in for Fig. 6")
        InputFile vegetation,
    @Parameter(
            value = "",
            help =
                "CSV table that gives each class of a vegetation map its group: mixed, grassland, uninhabitable or sea")
        InputFile vegetationClasses,
    @Parameter(
            value = "",
            help =
                "The coast. If empty, Santa Cruz Island's for synthetic vegetation, or else the edge of the vegetation map",
            source = "GSHHG 2.3.7")
        InputFile boundary,
    @Parameter(
            value = "prowl:gis-data/santa-cruz/eagle-hunting-territories.geojson",
            help = "Hunting ranges, as polygons named by the attribute territory",
            source = "model-read from Fig. 1, approximate")
        InputFile eagleTerritories,
    @Parameter(
            value = "prowl:gis-data/santa-cruz/eagle-nests.csv",
            help =
                "Nests, as points with the attribute territory; if empty, eagles hunt their whole range all year",
            source = "model-read from Figs. 1 and 7, approximate")
        InputFile eagleNests,
    @Parameter(value = "", help = "Coordinate system of maps that name none, such as EPSG:3310")
        String crs,
    @Parameter(
            value = "70",
            unit = "m",
            min = 0,
            max = 10000,
            help =
                "Side of a cell; 0 keeps that of a vegetation raster. Change territory.min_cells with it",
            source = "Section 3.1.2")
        double cellSizeM,
    @Parameter(
            value = "1",
            unit = "factor",
            min = 0.01,
            max = 1000,
            help =
                "Stretches the island and its eagle ranges to so many times their area; it then has no place on Earth",
            source = "not in the paper")
        double areaFactor,
    @Parameter(
            value = "1",
            min = 0,
            help = "Seed of the synthetic vegetation, which all replicates share")
        int seed,
    @Parameter(
            value = "0.412",
            unit = "of land",
            min = 0,
            max = 1,
            help = "Grassland in the synthetic vegetation",
            source = "Table 1")
        double grasslandShare,
    @Parameter(
            value = "0.006",
            unit = "of land",
            min = 0,
            max = 1,
            help = "Uninhabitable ground in the synthetic vegetation",
            source = "Table 1")
        double uninhabitableShare,
    @Parameter(
            value = "0.3",
            unit = "km",
            min = 0,
            max = 10,
            help = "Standard deviation of the blur that makes synthetic patches",
            source = "assumed")
        double patchKm,
    @Parameter(
            value = "0.5",
            unit = "weight",
            min = -100,
            max = 100,
            help = "How strongly synthetic grassland keeps to the coast",
            source = "assumed, after section 4.1.3")
        double coastBias)
    implements Serializable {
  public IslandMaps {
    BadInput.unless(
        !vegetation.isNone(), "landscape.vegetation is empty. Give a map, or \"synthetic\"");
    BadInput.unless(
        grasslandShare + uninhabitableShare <= 1 + 1e-9,
        "landscape.grassland_share and landscape.uninhabitable_share add up to more than 1. Lower one of them");
  }
}
