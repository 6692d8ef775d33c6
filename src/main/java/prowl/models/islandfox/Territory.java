package prowl.models.islandfox;

import java.io.Serializable;

/** The disc that a pair owns: so many cells around a centre. */
record Territory(int centre, int cells) implements Serializable {}
