package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prowl.models.islandfox.Islets.world;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.engine.Outcome;
import prowl.engine.Setup;
import prowl.figure.Layer;
import prowl.figure.Scene;
import prowl.landscape.Raster;
import prowl.support.BadInput;
import prowl.support.Inputs;

class IslandFoxTest {
  private static final Setup<IslandFoxParameters> SETUP = Islets.SANTA_CRUZ;

  @Test
  void watchingChangesNoNumberAndGivesLabelledMaps() {
    IslandFox world = (IslandFox) SETUP.with("years=2").create(Islets.INPUTS, 1);
    world.watch();
    world.start();
    Islets.stepTo(world, 20);
    assertThat(world.scene().layers())
        .extracting(Layer::name)
        .contains("vegetation", "fox_territories", "eagle_territories", "eagle_nests", "kills");
    assertThat(world.runToEnd().values())
        .isEqualTo(SETUP.with("years=2").run(Islets.INPUTS, 1).values());

    List<Scene> maps = new ArrayList<>(world.resultScenes());
    assertThat(maps)
        .extracting(Scene::title)
        .containsExactly(
            "Fox density in year 1", "Fox density in year 2", "Foxes killed by eagles");
    Raster density = ((Layer.Quantities) maps.get(1).layers().get(0)).raster();
    double onLand = density.statistics().getSum() * density.grid().cellAreaKm2();
    assertThat(onLand / world.outcome().value("census")).isBetween(0.8, 1.0);
    maps.add(world.scene());
    assertThat(maps).allMatch(map -> map.caption().contains("synthetic"));
  }

  @Test
  void aSerializedRunGoesOnToTheSameNumbers() throws IOException, ClassNotFoundException {
    IslandFox world = (IslandFox) SETUP.with("years=2").create(Islets.INPUTS, 1);
    world.start();
    Islets.stepTo(world, 63);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(world);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((IslandFox) in.readObject()).runToEnd().values())
          .isEqualTo(world.runToEnd().values());
    }
  }

  @Test
  void noFoundersIsExtinctionAtTheStart() {
    Outcome outcome = SETUP.with("founders.females=0", "founders.males=0").run(Islets.INPUTS, 1);
    assertThat(List.of(outcome.value("extinction_year"), outcome.value("census")))
        .containsOnly(0.0);
  }

  @Test
  void oneSexAloneDiesOutUnpaired() {
    Outcome outcome =
        SETUP.with("founders.females=0", "eagles.per_territory=0").run(Islets.INPUTS, 1);
    assertThat(outcome.value("extinct")).isEqualTo(1);
    assertThat(outcome.series()).allMatch(row -> row.value(1) == 0);
  }

  @Test
  void foundersBeyondWhatTheIslandHoldsStaySingle() {
    IslandFox world = world("founders.females=10000", "founders.males=10000");
    assertThat(world.population()).isEqualTo(20_000);
    assertThat(world.territories().count()).isBetween(60, Islets.GRID.cells() / 45);
  }

  @Test
  void aRunStopsAtItsTarget() {
    Outcome outcome = SETUP.with("stop_at_population=1500").run(Islets.INPUTS, 1);
    assertThat(outcome.value("reached_target")).isEqualTo(1);
    assertThat(outcome.series()).hasSizeBetween(15, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fox.breeding_weeks=[12, 7] | fox.breeding_weeks runs backwards",
        "fox.litter_probabilities=[0.5, 0.2] | adds up to 0.7",
        "prey.masses_kg=[1] | differ in length",
        "landscape.grassland_share=1 | add up to more than 1",
        "landscape.cell_size_m=500 | Lower territory.min_cells"
      })
  void settingsThatMakeNoSenseAreRefused(String setting, String message) {
    assertThatThrownBy(() -> SETUP.with(setting).check(new Inputs()))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
