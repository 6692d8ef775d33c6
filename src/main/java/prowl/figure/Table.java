package prowl.figure;

import java.util.List;

/** A table of text, with a cell in each row for each of the header's. */
public record Table(String title, String caption, List<String> header, List<List<String>> rows)
    implements Figure {}
