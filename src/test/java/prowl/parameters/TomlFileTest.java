package prowl.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class TomlFileTest {
  private final List<String> problems = new ArrayList<>();

  private List<Setting> parse(String text) {
    problems.clear();
    return TomlFile.parse(text, "f", Path.of(""), problems);
  }

  @Example
  void tablesAndArraysOfThemFlattenInTheFilesOrder() {
    assertThat(
            parse(
                "z = 1\n[B]\n\"c.d\" = { max = 2, min = 1 }\n[[e]]\nk = [\n 1,\n 2]\n[[e]]\nk = \"\"\"\nTrue\"\"\""))
        .extracting(setting -> setting.key() + "=" + setting.value())
        .containsExactly("z=1", "b.c.d.max=2", "b.c.d.min=1", "e[1].k=[1, 2]", "e[2].k=True");
    assertThat(problems).isEmpty();
  }

  @Example
  void deepNestingIsRefused() {
    assertThat(parse("a = " + "[".repeat(20_000) + "]".repeat(20_000))).isEmpty();
    assertThat(problems).singleElement().asString().contains("line 1");
  }

  @Property(seed = "1", tries = 200)
  void anyTextReadsBack(@ForAll String text) {
    assertThat(parse("k = " + Values.toml(text))).extracting(Setting::value).containsExactly(text);
  }

  @Property(seed = "1", tries = 200)
  void anyNumberReadsBackExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(number) && number != 0);
    assertThat(((Number) parse("k = " + Values.toml(number)).get(0).value()).doubleValue())
        .isEqualTo(number);
  }

  @Property(seed = "1", tries = 300)
  void aLineOfJunkGivesASettingOrAProblem(
      @ForAll
          @StringLength(max = 20)
          @Chars({'a', '1', '.', ',', '"', '\'', '\\', '[', ']', '{', '}', '=', ' ', '#', '\n'})
          String junk) {
    assertThat(parse("k = 1" + junk).size() + problems.size()).isPositive();
  }
}
