package prowl.engine;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.parameters.Setting;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.testing.ToyModel;

class SetupTest {
  private static final Setup<ToyModel.Parameters> TOY = Setup.of(new ToyModel());
  @TempDir Path folder;

  private Setup<ToyModel.Parameters> load(byte[] bytes, String... overrides) throws IOException {
    Path file = Files.write(folder.resolve("my.toml"), bytes);
    return Setup.load(
        new ToyModel(), file.toString(), List.of(overrides).stream().map(Setting::parse).toList());
  }

  private Setup<ToyModel.Parameters> load(String text, String... overrides) throws IOException {
    return load(text.getBytes(UTF_8), overrides);
  }

  @Test
  void aFileOverridesItsPresetAndSetOverridesBoth() throws IOException {
    var parameters =
        load("preset = \"immortal\"\nyears = 3\nfounders = 4\n[rates]\nbirth = 0.1", "years=5")
            .parameters();
    assertThat(parameters.rates()).isEqualTo(new ToyModel.Rates(1, 0.1));
    assertThat(parameters.founders()).isEqualTo(4);
    assertThat(parameters.years()).isEqualTo(5);
  }

  @Test
  void aFileAsPeopleSaveItGivesTheSameSetup() throws IOException {
    Setup<?> clean =
        TOY.with(
            "years=3",
            "coat=jet_black",
            "stop_when_extinct=false",
            "rates.survival=0.5",
            "rates.birth=1");
    String text =
        "# für André\r\nYEARS\u00a0= 3.0\r\ncoat = 'Jet-Black'\r\nstop_when_extinct = FALSE\r\n[Rates]\r\nsurvival = .5\r\nBirth = 1";
    for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
      assertThat(load(text.getBytes(charset))).as(charset.name()).isEqualTo(clean);
    }
    assertThat(load("\uFEFF" + text)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rates.survival = 0,9       | write a decimal point: 0.9
          rates.survival = "0,9"     | write a decimal point: 0.9
          founders = 1,000           | no thousands separator
          rates.survival = 90%       | write a share: 0.9
          years = 3 years            | write the number alone
          years = 2.5                | 2.5 is not a whole number
          years = 1e30               | too large
          rates.birth = nan          | is not a number
          rates.birth = inf          | is not a number
          rates.survival = 1.2       | out of range; it must be 0 to 1 (per year)
          coat = “tawny”             | write straight quotes: coat = "tawny"
          coat = tawny               | text needs quotes: coat = "tawny"
          coat = "tawney"            | Did you mean tawny?
          map = "C:\\temp\\new.asc"  | forward slashes: "C:/temp/new.asc"
          map = 'maps\\new.asc'      | forward slashes: maps/new.asc
          map = "absent.asc"         | no such file
          span = [0,5, 0,6]          | needs a list of 2 values
          years = [1, 2]             | takes one value
          years =                    | has no value
          rates.survivl = 1          | Did you mean rates.survival?
          rates.years = 1            | above the first [table]
          event.kind = "remove"      | [[event]]
          preset = "immortl"         | Did you mean immortal?
          model = "other"            | this file is for other
          format = 2                 | upgrade
          """)
  void aFaultyLineGetsItsNumberAndTheCure(String line, String cure) {
    assertThatThrownBy(() -> load("# first\n" + line + "\nburn_in = 1\n"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("my.toml, line 2: ", cure)
        .hasMessageNotContaining("\n");
  }

  @Test
  void allFaultsAreReportedAtOnce() {
    assertThatThrownBy(
            () ->
                load(
                    "yeers = 1\nfounders = 0,5\nBurn_in = 1\nburn_in = 2\n[rates]\nbirth = -1",
                    "coat=x"))
        .hasMessageContainingAll(
            "line 1", "line 2", "line 4: burn_in is also given on line 3", "line 6", "--set: coat");
  }

  @Test
  void aRuleAcrossKeysIsChecked() {
    assertThatThrownBy(() -> TOY.with("span=[2, 1]"))
        .isInstanceOf(BadInput.class)
        .hasMessage("span must rise");
  }

  @Test
  void aPathIsRelativeToItsFile() throws IOException {
    Path map = Files.createFile(folder.resolve("my park #1.asc"));
    assertThat(load("map = \"my park #1.asc#band=2\"").parameters().map().path()).isEqualTo(map);
    assertThat(load("map = \"Flat\"").parameters().map().is("flat")).isTrue();
  }

  @Test
  void theWrittenFileGivesTheSameSetup() throws IOException {
    Path map = Files.createFile(folder.resolve("a \"b\\c.asc"));
    Setup<?> setup =
        TOY.with(
            "rates.birth=0.30000000000000004",
            "map=" + map,
            "record_every=7",
            "event.1.kind=set",
            "event.1.name=<b>\t“x”",
            "event.1.year=1",
            "event.1.key=coat",
            "event.1.value=tawny");
    assertThat(load(setup.toToml())).isEqualTo(setup);
  }

  @Test
  void anEventsFieldIsAKeyByNumberOrName() throws IOException {
    String file = "[[event]]\nkind = \"remove\"\nname = \"Cull\"\nyear = 1\ncount = 2\n";
    assertThat(load(file, "event.1.count=5").events().get(0).count()).isEqualTo(5);
    assertThat(load(file, "event.cull.count=6").events().get(0).count()).isEqualTo(6);
    assertThatThrownBy(() -> load(file, "event.3.count=6"))
        .hasMessageContaining("there is no event 3");
  }

  @Test
  void anEventsFieldIsNotLostToASpaceInItsName() throws IOException {
    String file = "[[event]]\nkind = \"remove\"\nfrom_year = 1\ncount = 2\n";
    assertThat(load(file, "event.1. count=5").events().get(0).count()).isEqualTo(5);
    assertThat(load(file + "\" to_year\" = 3\n").events().get(0).toYear()).isEqualTo(3);
  }

  @Test
  void aFileOfFormatOneOpens() {
    Setup<?> setup = Setup.load(new ToyModel(), Bundled.path("formats/parameters-1.toml"));
    assertThat(setup.values())
        .containsEntry("years", 6)
        .containsEntry("rates.birth", 0.25)
        .containsEntry("risk.threshold", 3)
        .containsEntry("event.1.classes", List.of("males"));
  }

  @Test
  void everyPresetOfEveryModelLoadsAndWritesBack() throws IOException {
    for (Model<?, ?> model : Models.all()) {
      assertThat(Setup.of(model)).as(model.id()).isEqualTo(Setup.preset(model, ""));
      for (String preset : Models.presets(model)) {
        Setup<?> setup = Setup.preset(model, preset);
        Path file = Files.writeString(folder.resolve("written.toml"), setup.toToml());
        assertThat((Object) Setup.load(model, file)).as(preset).isEqualTo(setup);
      }
    }
  }
}
