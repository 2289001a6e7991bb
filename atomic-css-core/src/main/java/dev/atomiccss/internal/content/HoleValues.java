package dev.atomiccss.internal.content;

import static dev.atomiccss.internal.scan.ComputedClasses.HOLE;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills the holes of a computed class from what the engine can list. Not all of the names give CSS. Not thread-safe. */
final class HoleValues {
    private static final String A_HOLE = String.valueOf(HOLE);
    private static final int MAX_HOLES = 3;

    /** More values than this with one first word belong to a longer root, as {@code shadow-red} does after {@code text-}. */
    private static final int MAX_WITH_SAME_FIRST_WORD = 12;

    /** The columns of a grid. Completion lists only some of them. */
    private static final int LAST_COUNTED = 12;

    private static final int OPACITY_STEP = 5;
    private static final String NO_THEME_KEY = "nosuchkey";

    private final AtomicCss engine;
    private final Engine parts;
    private final Map<String, Set<String>> listedByHead = new HashMap<>();
    private final Set<String> colorNames = new LinkedHashSet<>();

    /** Each key of the theme, and each start of one up to a dash. */
    private final Set<String> themeKeys = new HashSet<>();

    HoleValues(AtomicCss engine) {
        this.engine = engine;
        this.parts = Internals.engine(engine);
    }

    /** Returns the names that a computed class may turn out to be. */
    List<String> fill(String computed) {
        if (!mayStartClass(computed)
                || computed.length() - computed.replace(A_HOLE, "").length() > MAX_HOLES) {
            return List.of();
        }
        int utilityStart = computed.lastIndexOf(':') + 1;
        int utilityEnd = computed.length() - (computed.endsWith("!") && utilityStart < computed.length() ? 1 : 0);
        String variants = computed.substring(0, utilityStart);
        List<String> utilities = afterMarks(computed.substring(utilityStart, utilityEnd));
        List<String> names = new ArrayList<>();
        for (String breakpoint :
                variants.contains(A_HOLE) ? engine.theme().scale("breakpoints").keySet() : Set.of("")) {
            names.addAll(between(variants.replace(A_HOLE, breakpoint), utilities, computed.substring(utilityEnd)));
        }
        return names;
    }

    private static List<String> between(String head, Collection<String> middles, String tail) {
        List<String> names = new ArrayList<>(middles.size());
        for (String middle : middles) {
            names.add(head + middle + tail);
        }
        return names;
    }

    /** Most computed text is an address, an id or a message's key, which its first word tells. */
    private boolean mayStartClass(String computed) {
        int hole = computed.indexOf(HOLE);
        int dash = computed.indexOf('-');
        return dash < 0 || dash > hole || parts.classStarts().admits(computed.substring(0, hole));
    }

    /** Completion knows nothing of what may stand before a utility with no colon: {@code !}, a sign, {@code md-}. */
    private List<String> afterMarks(String utility) {
        int hole = utility.indexOf(HOLE);
        if (hole < 0) {
            return List.of(utility);
        } else if (hole == 0 || utility.indexOf('-') < 0) {
            // Without a dash, 'h' + level would stand for every utility that starts with an h.
            return List.of();
        }
        int word = 0;
        for (int start = 0; start < hole; start++) {
            boolean startsWord = Character.isLetterOrDigit(utility.charAt(start))
                    && (start == 0 || !Character.isLetterOrDigit(utility.charAt(start - 1)));
            if (startsWord) {
                String before = utility.substring(word, start).replaceAll("[\\W_]+$", "");
                List<String> names = before.isEmpty() || engine.isVariant(before)
                        ? withModifier(utility.substring(start))
                        : List.of();
                if (!names.isEmpty()) {
                    return between(utility.substring(0, start), names, "");
                }
                word = start;
            }
        }
        return withThemeColors(utility);
    }

    /** A slash belongs to a listed name, as in {@code w-1/3}, or else starts a modifier. */
    private List<String> withModifier(String utility) {
        List<String> listed = listed(utility);
        int slash = utility.lastIndexOf('/');
        if (!listed.isEmpty() || slash < 0) {
            return listed;
        }
        String base = utility.substring(0, slash);
        String modifier = utility.substring(slash);
        Set<String> modifiers = new LinkedHashSet<>();
        for (int opacity = 0; opacity <= 100; opacity += OPACITY_STEP) {
            modifiers.add(modifier.replace(A_HOLE, String.valueOf(opacity)));
        }
        List<String> names = new ArrayList<>();
        for (String name : base.contains(A_HOLE) ? listed(base) : List.of(base)) {
            names.addAll(between(name, modifiers, ""));
        }
        return names;
    }

    private List<String> listed(String utility) {
        String head = utility.substring(0, utility.indexOf(HOLE));
        String tail = utility.substring(utility.lastIndexOf(HOLE) + 1);
        String[] inner = utility.substring(head.length(), utility.length() - tail.length())
                .split(A_HOLE, -1);
        List<String> values = new ArrayList<>();
        for (String name : listedByHead.computeIfAbsent(head, parts::listed)) {
            if (name.endsWith(tail) && name.length() > head.length() + tail.length()) {
                String value = name.substring(head.length(), name.length() - tail.length());
                if (fillsHoles(value, inner)) {
                    values.add(value);
                }
            }
        }
        if (values.containsAll(List.of("1", "2", "3"))) {
            for (int count = 1; count <= LAST_COUNTED; count++) {
                values.add(String.valueOf(count));
            }
        }
        return between(head, withoutLongerRoots(values), tail);
    }

    /** Tells whether a value has the texts between some holes, and at least one character for each hole. */
    private static boolean fillsHoles(String value, String[] texts) {
        int end = 0;
        for (int i = 1; i < texts.length - 1; i++) {
            int start = value.indexOf(texts[i], end + 1);
            if (start < 0) {
                return false;
            }
            end = start + texts[i].length();
        }
        return end < value.length();
    }

    private Set<String> withoutLongerRoots(List<String> values) {
        Map<String, List<String>> byFirstWord = new HashMap<>();
        Set<String> kept = new LinkedHashSet<>();
        for (String value : values) {
            int dash = value.indexOf('-');
            if (dash < 0 || isThemeKey(value)) {
                kept.add(value);
            } else {
                byFirstWord
                        .computeIfAbsent(value.substring(0, dash), word -> new ArrayList<>())
                        .add(value);
            }
        }
        for (List<String> group : byFirstWord.values()) {
            if (group.size() <= MAX_WITH_SAME_FIRST_WORD) {
                kept.addAll(group);
            }
        }
        return kept;
    }

    /** A pattern such as the shortcut {@code tag-(\w+)} lists nothing. It gets the colours that it looks up in the theme. */
    private List<String> withThemeColors(String utility) {
        String copied = engine.explain(utility.replace(A_HOLE, NO_THEME_KEY)).css();
        List<String> names = new ArrayList<>();
        for (String color : colorNames()) {
            String name = utility.replace(A_HOLE, color);
            Explanation explanation = engine.explain(name);
            if (explanation.matched() && !explanation.css().equals(copied.replace(NO_THEME_KEY, color))) {
                names.add(name);
            }
        }
        return names;
    }

    private Set<String> colorNames() {
        if (colorNames.isEmpty()) {
            for (String key : engine.theme().scale("colors").keySet()) {
                int dash = key.lastIndexOf('-');
                String last = key.substring(dash + 1);
                boolean shade = dash >= 0 && (Numbers.isDigits(last) || last.equals(Theme.DEFAULT));
                colorNames.add(shade ? key.substring(0, dash) : key);
            }
        }
        return colorNames;
    }

    private boolean isThemeKey(String value) {
        if (themeKeys.isEmpty()) {
            for (String scale : engine.theme().scales()) {
                for (String key : engine.theme().scale(scale).keySet()) {
                    for (int end = key.length(); end > 0; end = key.lastIndexOf('-', end - 1)) {
                        themeKeys.add(key.substring(0, end));
                    }
                }
            }
        }
        return themeKeys.contains(value);
    }
}
