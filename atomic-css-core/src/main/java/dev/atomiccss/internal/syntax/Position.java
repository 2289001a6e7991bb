package dev.atomiccss.internal.syntax;

/**
 * Where something stands in a stylesheet.
 *
 * @param source the file's name, for messages
 * @param line from 1
 * @param column from 1
 */
public record Position(String source, int line, int column) {
    /** For what no file holds. */
    public static final Position GENERATED = new Position("", 0, 0);

    /** Tells whether no file holds it. */
    public boolean isGenerated() {
        return line == 0 && column == 0 && source.isEmpty();
    }

    /** Returns the file and the line: {@code app.css:14}. */
    @Override
    public String toString() {
        return source + ":" + line;
    }
}
