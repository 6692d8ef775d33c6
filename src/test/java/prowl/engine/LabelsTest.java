package prowl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.parameters.Key;
import prowl.parameters.TomlFile;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.TextFiles;

class LabelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "carnivore",
        "tiger-territory",
        "tiger-conflict",
        "island-fox",
        "coyote-packs",
        "felid-viability"
      })
  void everyKeyAndMeasureHasALabelOfItsOwn(String id) {
    Setup<?> plain = Setup.of(Models.find(id));
    Setup<?> setup = id.startsWith("felid") ? plain : plain.with("genetics.enabled=true");
    List<String> keys = setup.keys().stream().map(Key::name).toList();
    List<String> measures = setup.measures().stream().map(Measure::name).toList();
    List<String> wanted = new ArrayList<>(keys.stream().map(key -> "key." + key).toList());
    measures.forEach(measure -> wanted.add("measure." + measure));
    List<String> own = entries("models/" + id + "/labels.properties");
    List<String> all = new ArrayList<>(own);
    all.addAll(entries("prowl/engine/labels.properties"));

    assertThat(all).containsAll(wanted);
    assertThat(own)
        .filteredOn(entry -> !entry.matches("(estimate|cause)\\..*|.*\\.(#|\\d|last)(\\..*)?"))
        .isSubsetOf(wanted);
    assertThat(keys.stream().map(Labels.of(setup)::key)).doesNotHaveDuplicates();
    assertThat(measures.stream().map(Labels.of(setup)::measure)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"key.a = Big cats ", "key.a\u00a0=\u00a0Big\u00a0cats", "key.a = \"Big cats\""})
  void aLabelIsReadAsPeopleTypeIt(String line) {
    assertThat(Labels.parse(line)).hasSize(1).containsEntry("key.a", "Big cats");
  }

  private static List<String> entries(String file) {
    return TextFiles.read(Bundled.path(file))
        .lines()
        .filter(line -> line.contains(" = "))
        .map(line -> line.substring(0, line.indexOf(" = ")))
        .toList();
  }

  @Test
  void itemsOfListsAndFieldsOfRowsSayWhichTheyAre() {
    Labels labels =
        Labels.of(
            carnivore(
                """
                survival.female = [0.5, 0.6, 0.8]
                population = [{ name = "North", females = 5, males = 5 }, { name = "South" }]
                link = [{ from = "North", to = "South", share = 0.1 }]
                """));
    assertThat(labels.setting("survival.female.2", 0.6))
        .isEqualTo("Survival of females in year 2 of life = 0.6 per year");
    assertThat(labels.key("survival.female.3"))
        .isEqualTo("Survival of females from year 3 of life onwards");
    assertThat(labels.setting("population.south.capacity", 40L))
        .isEqualTo("Carrying capacity of “South” = 40 animals");
    assertThat(labels.amount("founders.file", InputFile.NONE)).isEqualTo("none");
    assertThat(labels.key("link.1.share"))
        .isEqualTo("Share of animals that move from “North” to “South”");
  }

  @Test
  void anEventsFieldSaysWhatTheEventDoes() {
    String event = "event = [{ name = \"control\", kind = \"%s\", from_year = 2, share = 0.1 }]";
    Setup<?> cull = carnivore(event.formatted("remove"));
    Setup<?> treat = carnivore(event.formatted("sterilise"));
    assertThat(Labels.of(cull).setting("event.control.share", 0.125))
        .isEqualTo("Share of animals removed each year by “control” = 12.5%");
    assertThat(Labels.of(cull).setting("event.1.from_year", 2031.0))
        .isEqualTo("First year of “control” = 2031");
    assertThat(
            new Labels(List.of(carnivore(""), cull, treat), List.of()).key("event.control.share"))
        .isEqualTo("Share of animals removed or sterilised each year by “control”");

    Setup<?> set =
        carnivore(
            "event = [{ kind = \"set\", year = 2, key = \"species.mate_search_km\", value = 9 }]");
    assertThat(Labels.of(set).heading("event.1.value"))
        .isEqualTo("Greatest distance to a mate under the set event (km)");
    assertThat(Labels.of(set).event(set.events().get(0)))
        .isEqualTo("greatest distance to a mate = 9");
  }

  @Test
  void aPluginWithNoLabelsHasItsNamesSpeltOut() {
    Labels labels = Labels.of(Setup.of(Models.find("toy")));
    assertThat(labels.key("rates.survival")).isEqualTo("Rates survival");
    assertThat(labels.measure("den_depth_m")).isEqualTo("Den depth");
    assertThat(labels.quantity("removed")).isEqualTo("number of animals removed");
  }

  private static Setup<?> carnivore(String toml) {
    return Setup.load(
        Models.find("carnivore"), "", TomlFile.parse(toml, "test", Path.of(""), new ArrayList<>()));
  }
}
