package prowl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.testing.Prowl;

class NewCommandTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          snow-leopard   | snow-leopard  | snow_leopard  | Snow leopard
          Lynx           | lynx          | lynx          | Lynx
          class          | class         | _class        | Class
          null           | null          | _null         | Null
          2cats          | 2cats         | _2cats        | 2cats
          lince ibérico  | lince-iberico | lince_iberico | Lince ibérico
          Pallas's_cat   | pallass-cat   | pallass_cat   | Pallas's cat
          """)
  void aNameTakesTheFormThatEachPlaceNeeds(String typed, String id, String code, String shown) {
    Prowl made = Prowl.run("new", typed, "--dir", temp);
    assertThat(made.exit()).isZero();
    assertThat(made.out()).contains(id + ".jar", "run " + id);
    assertThat(temp.resolve("src/main/java/species/" + code + "/Species.java"))
        .content(UTF_8)
        .contains("package species." + code + ";", '"' + id + '"', '"' + shown + ": ");
    assertThat(temp.resolve("src/main/resources/parameters/" + id)).isNotEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Tiger Territory                            | such as my-tiger-territory
          雪豹                                        | letters a to z
          ''                                         | letters a to z
          lynx-                                      | letters a to z
          a"b                                        | letters a to z
          models/lynx                                | goes after --dir
          a-name-that-is-longer-than-forty-letters-x | up to 40
          """)
  void aNameThatCannotServeIsRefusedWithTheCure(String typed, String cure) {
    Prowl refused = Prowl.run("new", typed, "--dir", temp.resolve("project"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(cure);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void nothingIsEverOverwritten() throws IOException {
    Path own = Files.writeString(temp.resolve("pom.xml"), "mine");
    assertThat(Prowl.run("new", "lynx", "--dir", temp).err()).contains("already holds files");
    assertThat(Prowl.run("new", "lynx", "--dir", own).err()).contains("is not a folder");
    assertThat(Prowl.run("new", "lynx", "--dir", own.resolve("a")).exit()).isEqualTo(2);
    assertThat(Prowl.run("new", "lynx", "--dir", temp.resolve("none/..")).exit()).isEqualTo(2);
    assertThat(temp.toFile().list()).containsExactly("pom.xml");
    assertThat(own).hasContent("mine");
  }

  @Test
  void aNewRepositoryCountsAsEmpty() throws IOException {
    Files.createDirectory(temp.resolve(".git"));
    assertThat(Prowl.run("new", "lynx", "--dir", temp).exit()).isZero();
    assertThat(temp.resolve(".gitignore")).exists();
  }
}
