package prowl.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TomlEncodingTest {
  @TempDir Path folder;

  private Path file(String text, String charset) throws IOException {
    return Files.writeString(folder.resolve("park.toml"), text, Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Тигр, Òèãð", "GBK, 老虎, ÀÏ»¢", "windows-1252, Forêt, Forêt"})
  void aGuessIsNotedWithWhatItGave(String charset, String typed, String read) throws IOException {
    Path file = file("seed = 1\ntitle = \"" + typed + "\"\n", charset);
    assertThat(TomlFile.encodingNote(file).orElseThrow())
        .contains("park.toml", "Windows-1252", "line 2", read, "save the file as UTF-8");
    assertThat(TomlFile.read(file).get(1).problem("no such file")).contains("Windows-1252");
  }

  @Test
  void unicodeAndCommentsNeedNoNote() throws IOException {
    assertThat(TomlFile.encodingNote(file("title = \"Тигр\"", "UTF-8"))).isEmpty();
    assertThat(TomlFile.encodingNote(file("title = \"Тигр\"", "UTF-16"))).isEmpty();
    assertThat(TomlFile.encodingNote(file("seed = 1 # Тигр", "windows-1251"))).isEmpty();
  }
}
