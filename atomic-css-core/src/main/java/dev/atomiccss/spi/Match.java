package dev.atomiccss.spi;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A class that has reached a rule or shortcut.
 *
 * @param raw the class as written, with its variants: {@code md:p-4}
 * @param value what follows the rule's root: {@code 4}; for a pattern or a fixed rule, the whole name
 * @param groups a pattern's groups, the whole name first; a group that took no part is empty
 * @param theme the final theme
 */
public record Match(String raw, String value, List<String> groups, Theme theme) {
    /** Matches a whole name against a pattern; returns null if it does not match. */
    public static @Nullable Match of(Pattern pattern, String name, String raw, Theme theme) {
        Matcher matcher = pattern.matcher(name);
        if (!matcher.matches()) {
            return null;
        }
        List<String> groups = new ArrayList<>();
        for (int i = 0; i <= matcher.groupCount(); i++) {
            groups.add(requireNonNullElse(matcher.group(i), ""));
        }
        return new Match(raw, name, List.copyOf(groups), theme);
    }

    /** Returns a pattern's group, counted from 1. */
    public String group(int number) {
        return groups.get(number);
    }

    /** Puts the groups in place of {@code $1} to {@code $9}. */
    public String fill(String template) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            int number = template.charAt(i) == '$' && i + 1 < template.length() ? template.charAt(i + 1) - '0' : -1;
            if (number >= 0 && number < Math.min(10, groups.size())) {
                out.append(groups.get(number));
                i++;
            } else {
                out.append(template.charAt(i));
            }
        }
        return out.toString();
    }
}
