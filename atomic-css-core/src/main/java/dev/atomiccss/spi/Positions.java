package dev.atomiccss.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The places in a box, by their long names ({@code top-left}) and their initials ({@code tl}). */
final class Positions {
    static final Map<String, String> ALL = all();

    private Positions() {}

    private static Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        List<String> names = List.of("top", "right", "bottom", "left", "center");
        for (int i = 0; i < names.size(); i++) {
            String first = names.get(i);
            all.put(first, first);
            all.put(first.substring(0, 1), first);
            for (int j = 0; j < names.size(); j++) {
                String second = names.get(j);
                if (i % 2 != j % 2 || first.equals("center") || second.equals("center")) {
                    all.put(first + "-" + second, first + " " + second);
                    all.put("" + first.charAt(0) + second.charAt(0), first + " " + second);
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }
}
