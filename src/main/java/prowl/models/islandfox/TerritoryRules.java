package prowl.models.islandfox;

import java.io.Serializable;
import prowl.parameters.Parameter;

/** The {@code territory} keys. */
public record TerritoryRules(
    @Parameter(
            value = "0.36",
            unit = "km2",
            min = 0.001,
            max = 100,
            help = "Area that a pair first tries for in mixed vegetation",
            source = "MAKE-FOX-TERRITORY")
        double smallKm2,
    @Parameter(
            value = "0.87",
            unit = "km2",
            min = 0.001,
            max = 100,
            help = "Area that a pair first tries for on grassland",
            source = "MAKE-FOX-TERRITORY")
        double largeKm2,
    @Parameter(
            value = "0.3",
            unit = "share",
            min = 0,
            max = 1,
            help = "Grassland in the small disc from which the large one is needed",
            source = "MAKE-FOX-TERRITORY")
        double grasslandThreshold,
    @Parameter(
            value = "5",
            unit = "trials",
            min = 0,
            max = 1000,
            help = "A search ends once its moves have cost this much",
            source = "MAKE-FOX-TERRITORY")
        double maxTrials,
    @Parameter(
            value = "12",
            unit = "moves",
            min = 0,
            max = 1000,
            help = "A search ends after this many moves",
            source = "MAKE-FOX-TERRITORY")
        int maxMoves,
    @Parameter(
            value = "45",
            unit = "cells",
            min = 1,
            help = "The smallest territory",
            source = "MAKE-FOX-TERRITORY")
        int minCells,
    @Parameter(
            value = "0.4",
            unit = "trials",
            min = 0,
            max = 1000,
            help = "Cost of a move to unowned land; any other costs 1",
            source = "MAKE-FOX-TERRITORY")
        double freeTrialCost,
    @Parameter(
            value = "0.98",
            unit = "factor",
            min = 0,
            max = 1,
            help = "Scales the area sought after a move to unowned land",
            source = "MAKE-FOX-TERRITORY")
        double freeShrink,
    @Parameter(
            value = "0.95",
            unit = "factor",
            min = 0,
            max = 1,
            help = "Scales the area sought after any other move",
            source = "MAKE-FOX-TERRITORY")
        double crowdedShrink)
    implements Serializable {}
