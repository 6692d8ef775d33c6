package prowl.console;

import static org.assertj.core.api.Assertions.assertThat;
import static sim.display.Console.PS_PAUSED;
import static sim.display.Console.PS_STOPPED;

import java.awt.Component;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.jfree.chart.ChartPanel;
import org.jfree.data.xy.XYDataset;
import org.locationtech.jts.geom.Coordinate;
import prowl.engine.Checkpoint;
import prowl.engine.Model;
import prowl.engine.Models;
import prowl.engine.Outcome;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.support.Inputs;
import prowl.support.Wording;
import prowl.testing.Events;

/** What {@link ConsoleTest} does at the Console. Each ends by quitting it, which exits with 0. */
final class Sittings {
  static final String DONE = "The sitting is over.";

  private Sittings() {}

  public static void main(String[] arguments) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    User user = arguments[0].equals("tigers") ? tigers() : everyModel();
    System.out.println(DONE);
    user.choose("Quit");
  }

  private static User tigers() throws IOException {
    User user = User.typing("gui", "tiger-territory", "--seed", "5", "--set", "months=20");
    assertThat(user.run().step()).isZero();
    windowsLieSideBySide(user);
    layersCanBeSwitchedOff(user);

    user.type("founders.females", "-3");
    user.find(JTextArea.class, text -> text.getText().contains("-3 is out of range"));
    user.pressPlay();
    assertThat(user.dismissMessage()).contains("founders.females: -3 is out of range");
    assertThat(user.console().getPlayState()).isEqualTo(PS_STOPPED);
    user.type("founders.females", "12");
    Setup<?> setup =
        Setup.of(Models.find("tiger-territory")).with("months=20", "founders.females=12");
    Inputs inputs = new Inputs();

    user.console().setWhenShouldPause(10);
    user.playUntil(PS_PAUSED);
    assertThat(user.run().step()).isEqualTo(10);
    anInspectorFollowsAnAnimalThroughAStep(user);
    assertThat(user.run().step()).isEqualTo(11);
    Path saved = Path.of("saved.checkpoint");
    user.chooseFile("Save As...", Path.of("saved"));
    user.await("the checkpoint", () -> Files.exists(saved));
    user.playUntil(PS_STOPPED);
    Outcome headless = setup.run(inputs, 5);
    assertSame(user.run().outcome(), headless);
    theChartShows(headless, user);

    user.pressPause();
    user.pressStop();
    user.playUntil(PS_STOPPED);
    assertThat(user.run().seed()).as("each stop adds 1 to the seed").isEqualTo(7);
    assertSame(user.run().outcome(), setup.run(inputs, 7));

    Path cut = Path.of("cut.checkpoint");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(saved), 9000));
    user.chooseFile("Open...", cut);
    assertThat(user.dismissMessage()).contains("cut.checkpoint", "cut short");
    user.type("months", "30");
    open(saved, user);
    assertThat(user.run().step()).isEqualTo(11);
    user.playUntil(PS_STOPPED);
    assertSame(user.run().outcome(), headless);
    theChartShows(headless, user);
    return user;
  }

  private static User everyModel() throws IOException {
    User user = User.typing("gui");
    JOptionPane choice = user.find(JOptionPane.class, Component::isShowing);
    JList<?> models = user.find(JList.class, Component::isShowing);
    user.press(
        () ->
            models.setSelectedIndex(Models.all().stream().map(Model::id).toList().indexOf("toy")));
    user.press(() -> choice.setValue(JOptionPane.OK_OPTION));
    user.console();
    user.type("fail_every", "1");
    user.pressPlay();
    assertThat(user.dismissMessage()).contains("the toy broke");
    user.await("the stop", () -> user.console().getPlayState() == PS_STOPPED);

    theWarningsOfARunAppearUnderTheMap(user);
    eachSeedDrawsItsOwnUncertainKeys(user);

    for (Model<?, ?> model : Models.all()) {
      Simulation<?> headless = Setup.of(model).create(new Inputs(), 3);
      headless.start();
      advance(headless, 6);
      Path file = Path.of(model.id() + ".checkpoint");
      Checkpoint.save(headless, file);
      open(file, user);
      assertThat(user.console().getTitle()).endsWith(model.id());
      user.console().setWhenShouldEnd(12);
      user.playUntil(PS_STOPPED);
      advance(headless, 6);
      assertSame(user.run().outcome(), headless.outcome());
      assertThat(coloursOnTheMap(user)).isGreaterThan(3);
    }
    return user;
  }

  private static void theWarningsOfARunAppearUnderTheMap(User user) throws IOException {
    Setup<?> setup = Setup.of(Models.find("carnivore")).with("years=2");
    Simulation<?> run =
        Events.added(setup, "kind=remove; year=1; count=500").create(new Inputs(), 3);
    run.start();
    Path file = Path.of("cull.checkpoint");
    Checkpoint.save(run, file);
    open(file, user);
    JTextArea warnings = user.find(JTextArea.class, area -> "warnings".equals(area.getName()));
    assertThat(user.ask(warnings::isShowing)).isFalse();
    user.playUntil(PS_STOPPED);
    user.await("the warning", () -> warnings.isShowing() && warnings.getHeight() > 0);
    String text = user.ask(warnings::getText);
    assertThat(text).startsWith("Warning: Event 1").contains("of 500");
  }

  private static void eachSeedDrawsItsOwnUncertainKeys(User user) throws IOException {
    Path file =
        Files.writeString(
            Path.of("doubt.toml"),
            "years = 1\n[uncertain]\n'breeding.share' = { min = 0, max = 1 }");
    Setup<?> setup = Setup.load(Models.find("carnivore"), file);
    user.chooseFile("Load...", file);
    user.await("the new settings", () -> user.run().plannedSteps() == 12);
    for (int run = 0; run < 2; run++) {
      user.playUntil(PS_STOPPED);
      assertThat(user.run().setup()).isEqualTo(setup.drawn(user.run().seed()));
    }
  }

  private static void open(Path file, User user) {
    ProwlConsole console = user.console();
    user.chooseFile("Open...", file);
    user.await("the opened run", () -> console.getPlayState() == PS_PAUSED);
  }

  private static void windowsLieSideBySide(User user) {
    List<Rectangle> bounds =
        user.ask(
            () ->
                Stream.of(Frame.getFrames())
                    .filter(Frame::isShowing)
                    .map(Frame::getBounds)
                    .toList());
    assertThat(bounds).hasSize(3);
    for (Rectangle window : bounds) {
      assertThat(bounds).filteredOn(window::intersects).containsExactly(window);
    }
  }

  private static void layersCanBeSwitchedOff(User user) {
    user.await("the founders on the map", () -> colours(map(user)) > 3);
    List<String> names = user.run().scene().layers().stream().map(Layer::name).toList();
    for (int expected = 0; expected < 2; expected++) {
      for (String name : names) {
        JCheckBox box = user.find(JCheckBox.class, b -> b.getText().equals(Wording.label(name)));
        user.press(() -> box.doClick(0));
      }
      assertThat(coloursOnTheMap(user) > 1).isEqualTo(expected == 1);
    }
  }

  private static void anInspectorFollowsAnAnimalThroughAStep(User user) {
    Scene scene = user.run().scene();
    List<Mark> animals = ((Layer.Marks) scene.layers().get(scene.layers().size() - 1)).marks();
    Coordinate at = animals.get(0).geometry().getCoordinate();
    MapDisplay map = map(user);
    user.press(
        () -> {
          var info = map.getDrawInfo2D(map.layers().get(0).portrayal(), new Rectangle());
          Placement place = Placement.of(scene.extent(), info.draw);
          map.createInspectors(
              new Rectangle2D.Double(place.x(at.x), place.y(at.y), 1, 1),
              user.console().getSimulation());
        });
    FactsInspector inspector = user.find(FactsInspector.class, Component::isShowing);
    List<String> before = user.ask(() -> User.values(inspector));
    user.pressPlay();
    assertThat(user.ask(() -> User.values(inspector))).isNotEmpty().isNotEqualTo(before);
  }

  private static void theChartShows(Outcome outcome, User user) {
    XYDataset lines =
        user.find(ChartPanel.class, Component::isShowing).getChart().getXYPlot().getDataset();
    assertThat(lines.getSeriesKey(0).toString()).isEqualTo("Population");
    assertThat(lines.getItemCount(0)).isEqualTo(outcome.series().size());
    for (Outcome.Row row : outcome.series()) {
      assertThat(lines.getYValue(0, row.step())).isEqualTo(row.value(0));
    }
  }

  private static MapDisplay map(User user) {
    return user.find(MapDisplay.class, Component::isShowing);
  }

  private static long coloursOnTheMap(User user) {
    return user.ask(() -> colours(map(user)));
  }

  /** Between the captions. */
  private static long colours(MapDisplay map) {
    int width = Math.max(1, map.insideDisplay.getWidth());
    int height = Math.max(1, map.insideDisplay.getHeight() - Captions.TOP - 2 * Captions.BOTTOM);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    var pen = image.createGraphics();
    pen.translate(0, -Captions.TOP);
    map.insideDisplay.paint(pen);
    return Arrays.stream(image.getRGB(0, 0, width, height, null, 0, width)).distinct().count();
  }

  private static void advance(Simulation<?> run, int steps) {
    for (int i = 0; i < steps; i++) {
      run.schedule.step(run);
    }
  }

  private static void assertSame(Outcome actual, Outcome expected) {
    assertThat(actual.values()).isEqualTo(expected.values());
    assertThat(actual.series()).hasSameSizeAs(expected.series());
  }
}
