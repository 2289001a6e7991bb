package dev.atomiccss.engine;

import dev.atomiccss.css.CssText;
import dev.atomiccss.css.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The declarations of a table row, with a gap for the value. Kept as text until used, so rows cost nothing at start. */
record Template(String css) {
    private static final String VALUE = "{value}";

    /** Fills in the value, repeating each property that has a {@code *} for every part of a side. */
    List<Declaration> fill(String value, List<String> sideParts) {
        boolean namesOnly = css.indexOf(':') < 0;
        List<Declaration> declarations = new ArrayList<>(4);
        for (int start = 0; start < css.length(); ) {
            int separator = namesOnly ? css.indexOf(' ', start) : CssText.indexOf(css, ';', start);
            int end = separator < 0 ? css.length() : separator;
            int colon = namesOnly ? end : css.indexOf(':', start);
            String property = css.substring(start, colon);
            String filled = namesOnly ? value : css.substring(colon + 1, end).replace(VALUE, value);
            if (property.indexOf('*') < 0) {
                declarations.add(Declaration.of(property, filled));
            } else {
                for (String part : sideParts) {
                    declarations.add(Declaration.of(property.replace("*", part), filled));
                }
            }
            start = end + 1;
        }
        return declarations;
    }

    /** Writes CSS as people type it in the form that {@link #fill} reads. */
    static Template of(String css) {
        boolean tidy = css.indexOf(':') < 0
                || !(css.contains(": ") || css.contains("; ") || css.contains(" :") || css.endsWith(";"));
        return new Template(
                tidy
                        ? css.strip()
                        : Declaration.parse(css).stream()
                                .map(Declaration::toString)
                                .collect(Collectors.joining(";")));
    }
}
