package prowl.engine;

import java.util.List;

/** A chart of measures through time, by their names. They share the one unit. */
public record TimeChart(String title, String unit, List<String> measures) {}
