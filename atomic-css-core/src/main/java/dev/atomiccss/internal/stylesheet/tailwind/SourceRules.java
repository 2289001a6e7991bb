package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.compile.ExactBlocker;
import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.scan.Braces;
import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.Registry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the {@code @source} rules. */
final class SourceRules {

    private static final Pattern PRELUDE = Pattern.compile("(?s)(not\\s+)?(?:inline\\(\\s*(.*?)\\s*\\)|(.*))");

    private final List<EntryStylesheet.SourcePath> paths = new ArrayList<>();
    private final Set<String> listed = new LinkedHashSet<>();
    private final Set<String> blocked = new HashSet<>();

    void add(CssNode.AtRule rule) {
        Matcher parts = PRELUDE.matcher(rule.prelude());
        if (!parts.matches() || rule.block() != null) {
            throw CssErrors.at(rule, "@source takes no block", "Write it as in @source \"../templates\";");
        }
        boolean negated = parts.group(1) != null;
        if (parts.group(2) == null) {
            paths.add(
                    new EntryStylesheet.SourcePath(quoted(parts.group(3), rule.position()), negated, rule.position()));
            return;
        }
        try {
            for (String pattern :
                    ClassText.split(quoted(parts.group(2), rule.position()).replaceAll("\\s", " "), ' ')) {
                (negated ? blocked : listed).addAll(Braces.expand(pattern));
                Input.require(rule.position().toString(), listed.size() + blocked.size(), Limit.SAFELIST);
            }
        } catch (IllegalArgumentException failure) {
            throw CssErrors.at(rule, String.valueOf(failure.getMessage()), "Correct the braces.");
        }
    }

    /** Takes what stands in an import's {@code source()}. The application's own scan goes on, also after {@code none}. */
    void base(String argument, Position position) {
        if (!argument.equals("none")) {
            paths.add(new EntryStylesheet.SourcePath(quoted(argument, position), false, position));
        }
    }

    List<EntryStylesheet.SourcePath> paths() {
        return List.copyOf(paths);
    }

    void register(Registry registry) {
        listed.stream().filter(name -> !blocked.contains(name)).forEach(registry::safelist);
        if (!blocked.isEmpty()) {
            registry.block(new ExactBlocker(Set.copyOf(blocked)));
        }
    }

    /** A backslash belongs to the path or the class, so no escape is resolved. */
    private static String quoted(String text, Position position) {
        if (!text.matches("(?s)([\"']).*\\1")) {
            throw CssErrors.at(
                    position,
                    "the source " + text + " is not in quotes",
                    "Write it as in \"../templates\", or as in inline(\"underline\").");
        }
        return text.substring(1, text.length() - 1);
    }
}
