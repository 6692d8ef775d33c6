package prowl.models.carnivore;

import static org.assertj.core.api.Assertions.assertThat;
import static prowl.models.carnivore.Worlds.after;
import static prowl.models.carnivore.Worlds.certain;
import static prowl.models.carnivore.Worlds.inClass;
import static prowl.models.carnivore.Worlds.setup;
import static prowl.models.carnivore.Worlds.start;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Setup;
import prowl.testing.Events;

class SocietyTest {
  private static CarnivoreWorld pack(String... settings) {
    return start(
        certain(
                "species.society=packs",
                "pack.leaving_share=0",
                "pack.break_up=0",
                "pack.break_up_with_no_breeder=0")
            .with(settings));
  }

  @ParameterizedTest
  @CsvSource({"solitary, 6", "pairs, 2", "packs, 2"})
  void oneMaleServesSeveralFemalesOnlyIfSolitary(String society, int young) {
    assertThat(
            inClass(
                after(6, start(certain("species.society=" + society, "founders.females=3"))),
                "young"))
        .hasSize(young);
  }

  @Test
  void helpersStayAndDoNotBreed() {
    CarnivoreWorld world = after(48, pack());
    assertThat(inClass(world, "helpers")).hasSize(6);
    assertThat(world.population()).isEqualTo(2 + 4 * 2);
  }

  @Test
  void theYoungOfAPairLeave() {
    CarnivoreWorld world = after(15, start(certain("species.society=pairs")));
    assertThat(world.families.all().get(0).members()).hasSize(2);
    assertThat(world.population()).isEqualTo(4);
  }

  @Test
  void theOldestHelpersLeaveAFullPack() {
    Family family = after(28, pack("pack.max_size=4")).families.all().get(0);
    assertThat(family.helpers.stream().map(Carnivore::ageMonths)).containsExactly(11, 11);
  }

  @Test
  void helpersLeaveAtTheYearlyShare() {
    CarnivoreWorld world =
        after(
            5 + 23,
            pack(
                "founders.females=500",
                "founders.males=500",
                "pack.leaving_share=0.6",
                "pack.max_size=99"));
    assertThat(
            inClass(world, "helpers").stream().filter(helper -> helper.ageMonths() == 23).count())
        .isBetween(355L, 445L);
  }

  @Test
  void aFatherRaisesTheYoungButNeverPairsWithHisDaughter() {
    CarnivoreWorld world = after(6, pack("breeding.female_share=1"));
    world.remove(inClass(world, "resident_females").get(0));
    after(36, world);
    assertThat(inClass(world, "helpers")).hasSize(2);
    assertThat(world.population()).isEqualTo(3);
  }

  @Test
  void whenBothBreedersAreLostTheOldestHelperSucceeds() {
    CarnivoreWorld world = after(42, pack("breeding.female_share=1"));
    world.remove(inClass(world, "resident_females").get(0));
    world.remove(inClass(world, "resident_males").get(0));
    after(1, world);
    assertThat(inClass(world, "resident_females").stream().map(Carnivore::ageMonths))
        .containsExactly(38);
    assertThat(world.families.all()).hasSize(1);
  }

  @Test
  void aPackThatBreaksUpRaisesItsYoungFirst() {
    CarnivoreWorld world = after(18, pack("pack.break_up=1"));
    Family family = world.families.all().get(0);
    world.remove(inClass(world, "resident_males").get(0));
    after(1, world);
    assertThat(family.members()).hasSize(5);
    after(7, world);
    assertThat(family.members()).isEmpty();
    assertThat(world.population()).isEqualTo(5);
  }

  @Test
  void aSterileMaleKeepsHisPlaceAndThePackHasNoYoung() {
    CarnivoreWorld world = pack("founders.males=2");
    world.sterilise(inClass(world, "resident_males").get(0));
    assertThat(after(36, world).population()).isEqualTo(3);
  }

  private static Setup<CarnivoreParameters> twoPopulations(String... settings) {
    return certain(
            "population.1.name=North",
            "population.1.females=1000",
            "population.1.males=1000",
            "population.2.name=South",
            "link.1.from=north",
            "link.1.to=south",
            "link.1.share=0.2",
            "breeding.share=0")
        .with(settings);
  }

  private static long in(int place, CarnivoreWorld world) {
    return world.animals().stream().filter(animal -> animal.place == place).count();
  }

  @Test
  void aLinkTakesItsShareEachYearAndSomeDieOnTheWay() {
    CarnivoreWorld world = after(12, start(twoPopulations("link.1.survival=0.5")));
    assertThat(in(0, world)).isBetween(1550L, 1650L);
    assertThat(in(1, world)).isBetween(160L, 240L);
  }

  @Test
  void aLinkMayBeForOneSexAndSomeAges() {
    var males = twoPopulations("link.1.share=1", "link.1.sexes=males", "link.1.min_age_years=5");
    CarnivoreWorld world = start(males);
    assertThat(in(1, after(12, world))).isZero();
    assertThat(in(1, after(12, world))).isEqualTo(1000);
  }

  @Test
  void aHabitatEventScalesOnePopulationsCapacity() {
    var capped =
        twoPopulations(
            "link.1.share=0",
            "population.north.capacity=100",
            "population.south.capacity=40",
            "population.south.males=50");
    CarnivoreWorld world =
        start(Events.added(capped, "kind=habitat; year=1; scale=0.25; area=north"));
    assertThat(in(0, after(12, world))).isEqualTo(100);
    assertThat(in(0, after(12, world))).isEqualTo(25);
    assertThat(in(1, world)).isEqualTo(40);
  }

  @Test
  void eventsReleaseMoveAndRemoveInNamedPopulations() {
    var events =
        Events.added(
            twoPopulations("link.1.share=0"),
            "kind=release; year=0; count=6; area=south",
            "kind=translocate; year=0; count=10; area=north; to=south",
            "kind=remove; year=0; count=3; area=south");
    CarnivoreWorld world = after(1, start(events));
    assertThat(in(0, world)).isEqualTo(1990);
    assertThat(in(1, world)).isEqualTo(13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void everyAnimalIsInTheFamilyThatListsIt(String society) {
    var setup =
        setup(
            "species.society=" + society,
            "capacity=80",
            "breeding.litter=[0,0,0,0.5,0.5]",
            "pack.max_size=5");
    CarnivoreWorld world = start(Events.added(setup, "kind=remove; from_year=0; share=0.1"));
    for (int month = 1; month <= 120; month++) {
      after(1, world);
      List<Carnivore> housed =
          world.families.all().stream().flatMap(family -> family.members().stream()).toList();
      assertThat(new HashSet<>(housed))
          .isEqualTo(
              world.animals().stream()
                  .filter(animal -> animal.stage != Stage.DISPERSER)
                  .collect(Collectors.toSet()));
      assertThat(world.families.all())
          .allMatch(family -> family.adults() >= 1 && family.adults() <= 5);
      assertThat(month % 12 != 0 || world.population() <= 80).isTrue();
    }
    assertThat(world.population()).isPositive();
  }
}
