package dev.atomiccss.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The usual sides of a box, for {@link Family#sides}. */
public final class Sides {
    /** {@code x} and {@code y}. */
    public static final String AXES = "x=-left,-right y=-top,-bottom";

    /** The four physical edges, and the start and end of a line. */
    public static final String EDGES = "b=-bottom e=-inline-end l=-left r=-right s=-inline-start t=-top";

    /** {@code block} and {@code inline}. */
    public static final String LOGICAL_AXES = "block=-block-start,-block-end inline=-inline-start,-inline-end";

    /** The four logical edges. */
    public static final String LOGICAL_EDGES = "be=-block-end bs=-block-start ie=-inline-end is=-inline-start";

    private Sides() {}

    /** Reads a list of sides: the parts of each, by its name. */
    public static Map<String, List<String>> parse(String sides) {
        Map<String, List<String>> parsed = new LinkedHashMap<>();
        for (String side : sides.split(" ")) {
            int equals = side.indexOf('=');
            parsed.put(
                    side.substring(0, equals),
                    List.of(side.substring(equals + 1).split(",")));
        }
        return parsed;
    }
}
