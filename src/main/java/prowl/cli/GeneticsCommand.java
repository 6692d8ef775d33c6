package prowl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import prowl.cli.output.JsonOutput;
import prowl.cli.output.TerminalText;
import prowl.genetics.Genotypes;
import prowl.genetics.Pedigree;
import prowl.genetics.PedigreeKinship;
import prowl.genetics.io.GeneticFiles;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;
import prowl.support.TextFiles;
import prowl.support.Warnings;
import prowl.support.Wording;

/** {@code prowl genetics}. */
@Command(
    name = "genetics",
    sortOptions = false,
    description = "Describe a file of genotypes or a pedigree, as Prowl reads it.",
    footer = {"", "Example:", "  prowl genetics studbook.csv"})
final class GeneticsCommand implements Runnable {
  private static final List<String> KEYS =
      List.of(
          "animals",
          "loci",
          "populations",
          "alleles",
          "expected_heterozygosity",
          "observed_heterozygosity",
          "fst",
          "mean_kinship",
          "mean_inbreeding");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      description =
          "Genepop, STRUCTURE, VCF or allele frequencies; or a studbook, COLONY's pedigree or PLINK's .fam.")
  private String typed = "";

  @Option(names = "--json", description = "Print one JSON object, for other programs.")
  private boolean json;

  @Option(
      names = "--living",
      paramLabel = "FILE",
      description = "Ids, one a line: describe only these animals of a pedigree.")
  private @Nullable Path living;

  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Inputs inputs = new Inputs();

  @Override
  public void run() {
    InputFile file = InputFile.parse(typed, Path.of(""), List.of());
    BadInput.unless(file.isFile(), "Name a file, as in: prowl genetics cats.gen");
    GeneticFiles.Contents contents = GeneticFiles.read(file, inputs);
    KEYS.forEach(key -> values.put(key, Double.NaN));
    if (contents.pedigree() != null) {
      describe(contents.pedigree());
    } else if (contents.genotypes() != null) {
      describe(contents.genotypes());
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter remarks = json ? spec.commandLine().getErr() : out;
    out.print(json ? JsonOutput.object(values) : text(contents.format()));
    inputs.notes().forEach(note -> remarks.println(Warnings.line(TerminalText.printable(note))));
  }

  private void describe(Genotypes genotypes) {
    BadInput.unless(living == null, "--living is for a pedigree, and this file has genotypes.");
    if (!genotypes.samples().isEmpty()) {
      values.put("animals", (double) genotypes.samples().size());
      values.put("populations", (double) genotypes.populations());
    }
    values.put("loci", (double) genotypes.loci().size());
    values.put("alleles", (double) genotypes.alleles());
    values.put("expected_heterozygosity", genotypes.expectedHeterozygosity());
    values.put("observed_heterozygosity", genotypes.observedHeterozygosity());
    values.put("fst", genotypes.fst());
  }

  private void describe(Pedigree pedigree) {
    List<Integer> animals = living == null ? pedigree.listed() : named(living, pedigree);
    PedigreeKinship kinship = new PedigreeKinship(pedigree);
    values.put("animals", (double) animals.size());
    values.put("mean_kinship", kinship.meanKinship(animals));
    values.put("mean_inbreeding", kinship.meanInbreeding(animals));
    List<Integer> alive = animals.stream().filter(i -> pedigree.animal(i).alive()).toList();
    if (living == null && !alive.isEmpty() && alive.size() < animals.size()) {
      inputs.note(
          "The dead are included above. For the %s living, mean kinship is %s and mean inbreeding is %s."
              .formatted(
                  alive.size(),
                  rounded(kinship.meanKinship(alive)),
                  rounded(kinship.meanInbreeding(alive))));
    }
  }

  private static List<Integer> named(Path file, Pedigree pedigree) {
    List<String> lines = TextFiles.read(file).lines().toList();
    List<Integer> animals = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String id = lines.get(i).replace("\"", "").strip();
      int number = pedigree.numberOf(id);
      if (number != Pedigree.UNKNOWN) {
        animals.add(number);
      } else if (!id.isEmpty() && !(i == 0 && id.equalsIgnoreCase("id"))) {
        throw new BadInput(
            file
                + ": line "
                + (i + 1)
                + ": the pedigree has no animal "
                + id
                + ". Give one id a line.");
      }
    }
    BadInput.unless(!animals.isEmpty(), file + ": it lists no animals. Give one id a line.");
    return animals.stream().distinct().toList();
  }

  private String text(String format) {
    StringBuilder text = new StringBuilder(line("Format", format));
    values.forEach(
        (key, value) -> {
          if (Double.isFinite(value)) {
            text.append(line(key.equals("fst") ? "FST" : Wording.label(key), rounded(value)));
          }
        });
    return text.toString();
  }

  private static String rounded(double value) {
    return Numbers.rounded(value, 6);
  }

  private static String line(String label, String value) {
    return label + " ".repeat(25 - label.length()) + value + "\n";
  }
}
