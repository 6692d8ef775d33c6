package prowl.figure;

/** Something that a report shows. Every text in a figure is plain text, never markup. */
public sealed interface Figure permits Chart, HeatMap, Table, Scene {
  String title();

  /** A sentence or two on how to read it; may be empty. */
  String caption();
}
