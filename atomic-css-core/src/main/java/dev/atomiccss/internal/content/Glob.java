package dev.atomiccss.internal.content;

import dev.atomiccss.spi.ConfigurationException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A pattern for paths, in which {@code *} is part of a name, {@code **} any folders and <code>{a,b}</code> a choice. It
 * follows all offsets of a path at once, where a regular expression would try each way to split it among the stars.
 */
public final class Glob {
    private static final Pattern PIECE = Pattern.compile("\\*\\*/?|[*?{},.]|[^*?{},.]+");

    private final List<Piece> pieces;

    private record Piece(String text, boolean ignoresCase) {}

    /** A choice that is being read: the offsets at which it starts, and those that its options so far have reached. */
    private record Choice(BitSet starts, BitSet ends) {}

    private Glob(List<Piece> pieces) {
        this.pieces = pieces;
    }

    /** Returns the pattern for the paths that end as a glob does, with the extension in either letter case. */
    public static Glob compile(String glob) {
        return compile("**/", glob);
    }

    /** Returns the pattern for the paths that start as a glob does, as in a shell. */
    public static Glob fromStart(String glob) {
        return compile("", glob);
    }

    private static Glob compile(String before, String glob) {
        String path = glob.replaceFirst("^(classpath\\*?|file):", "").replaceFirst("^\\.?/", "");
        int depth = 0;
        for (int i = 0; i < path.length() && depth >= 0; i++) {
            depth += path.charAt(i) == '{' ? 1 : path.charAt(i) == '}' ? -1 : 0;
        }
        if (depth != 0) {
            throw new ConfigurationException(
                    "content", "the braces of " + glob + " do not match", "Write alternatives as {a,b}.");
        }
        String whole = before + "{" + path + "}";
        int extension = whole.lastIndexOf('.') > whole.lastIndexOf('/') ? whole.lastIndexOf('.') : whole.length();
        return new Glob(PIECE.matcher(whole)
                .results()
                .map(piece -> new Piece(piece.group(), piece.start() >= extension))
                .toList());
    }

    /** Tells whether the path matches, or a folder that it is in. */
    public boolean matches(String path) {
        Deque<Choice> open = new ArrayDeque<>();
        BitSet reached = new BitSet();
        reached.set(0);
        for (Piece piece : pieces) {
            switch (piece.text) {
                case "{" -> open.push(new Choice(reached, new BitSet()));
                case "," -> {
                    open.element().ends.or(reached);
                    reached = open.element().starts;
                }
                case "}" -> {
                    open.element().ends.or(reached);
                    reached = open.pop().ends;
                }
                default -> reached = after(piece, reached, path);
            }
        }
        return reached.stream().anyMatch(end -> end == path.length() || path.charAt(end) == '/');
    }

    /** Returns the offsets at which a piece can end. */
    private static BitSet after(Piece piece, BitSet starts, String path) {
        BitSet ends = new BitSet();
        for (int at = starts.nextSetBit(0); at >= 0; at = starts.nextSetBit(at + 1)) {
            switch (piece.text) {
                case "**" -> {
                    ends.set(at, path.length() + 1);
                    return ends;
                }
                case "**/" -> {
                    ends.or(starts);
                    for (int slash = path.indexOf('/', at); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                        ends.set(slash + 1);
                    }
                    return ends;
                }
                case "*" -> {
                    if (!ends.get(at)) {
                        int slash = path.indexOf('/', at);
                        ends.set(at, (slash < 0 ? path.length() : slash) + 1);
                    }
                }
                case "?" -> {
                    if (at < path.length() && path.charAt(at) != '/') {
                        ends.set(path.offsetByCodePoints(at, 1));
                    }
                }
                default -> {
                    if (path.regionMatches(piece.ignoresCase, at, piece.text, 0, piece.text.length())) {
                        ends.set(at + piece.text.length());
                    }
                }
            }
        }
        return ends;
    }
}
