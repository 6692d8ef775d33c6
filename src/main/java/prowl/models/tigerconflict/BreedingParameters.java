package prowl.models.tigerconflict;

import java.io.Serializable;
import prowl.parameters.Fixed;
import prowl.parameters.Parameter;
import prowl.support.BadInput;

/** The {@code breed} keys. */
record BreedingParameters(
    @Parameter(
            value = "20",
            unit = "days",
            min = 1,
            max = 3650,
            help = "A cycling female is fertile for this long, then not for as long",
            source = "Section 2.4.2.2")
        double fertileDays,
    @Parameter(
            value = "102",
            unit = "days",
            min = 1,
            max = 3650,
            help = "From mating to birth",
            source = "Section 2.4.2.2")
        double gestationDays,
    @Parameter(
            value = "600",
            unit = "days",
            min = 1,
            max = 3650,
            help = "From birth until the cubs leave and their mother is fertile",
            source = "Section 2.4.2.2")
        double careDays,
    @Parameter(
            value = "2",
            unit = "cubs",
            min = 1,
            max = 20,
            help = "Smallest litter",
            source = "Section 2.4.2.2")
        int litterMin,
    @Parameter(
            value = "4",
            unit = "cubs",
            min = 1,
            max = 20,
            help = "Largest litter",
            source = "Section 2.4.2.2")
        int litterMax,
    @Parameter(
            value = "0.4",
            unit = "km",
            min = 0,
            max = 50,
            help = "A male this near a female goes straight to her, and mates if she is fertile",
            source = "Table 1")
        double mateKm,
    @Parameter(
            value = "1",
            unit = "km",
            min = 0,
            max = 50,
            help = "A male's stay begins once he is this near the female",
            source = "Section 2.4.2.2")
        double visitKm,
    @Parameter(
            value = "3",
            unit = "days",
            min = 0,
            max = 3650,
            help = "His stay, after which he turns to his next female",
            source = "Section 2.4.2.2")
        double visitDays,
    @Fixed
        @Parameter(
            value = "2",
            unit = "females",
            min = 0,
            help = "Females that start with cubs, dealt out among the males in turn",
            source = "calibrated to the cubs born in Section 3.1")
        int initialMothers,
    @Fixed
        @Parameter(
            value = "180",
            unit = "days",
            min = 0,
            max = 3650,
            help = "Age of those cubs",
            source = "chosen so that their care outlasts the year")
        double initialCubAgeDays)
    implements Serializable {

  BreedingParameters {
    BadInput.unless(
        litterMin <= litterMax,
        "breed.litter_min is above breed.litter_max; lower the one or raise the other");
  }
}
