package dev.atomiccss.internal.sheet;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.Token;
import dev.atomiccss.internal.syntax.Tokenizer;
import dev.atomiccss.spi.SheetLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The variables and keyframes of a theme, of which a sheet has only those that it uses. */
final class OnDemandCss {
    private static final int MAX_FALLBACK_DEPTH = 8;

    private final SheetLayout layout;

    OnDemandCss(SheetLayout layout) {
        this.layout = layout;
    }

    /** What some CSS uses. */
    final class Usage {
        private final Set<String> variables = new HashSet<>();
        private final Set<String> keyframes = new TreeSet<>();

        Usage add(String css) {
            CssText.forEachVariable(css, this::addVariable);
            for (int at = css.indexOf("animation"); at >= 0; at = css.indexOf("animation", at + 1)) {
                int end = at;
                while (end < css.length() && ";{}".indexOf(css.charAt(end)) < 0) {
                    end++;
                }
                addKeyframes(css.substring(at, end));
                at = end - 1;
            }
            return this;
        }

        Usage add(Usage other) {
            variables.addAll(other.variables);
            keyframes.addAll(other.keyframes);
            return this;
        }

        void addVariable(String name) {
            String value = variables.add(name) ? layout.variables().get(name) : null;
            if (value != null) {
                add(value);
                if (name.contains("-animate-")) {
                    addKeyframes(value);
                }
            }
        }

        List<CssNode> variables() {
            List<CssNode> used = new ArrayList<>();
            for (Map.Entry<String, String> variable : layout.variables().entrySet()) {
                if (variables.contains(variable.getKey())) {
                    used.add(new CssNode.Property(variable.getKey(), variable.getValue(), false, Position.GENERATED));
                }
            }
            return used;
        }

        List<String> keyframes() {
            return keyframes.stream()
                    .map(name -> requireNonNull(layout.keyframes().get(name)))
                    .toList();
        }

        private void addKeyframes(String animation) {
            for (Tokenizer tokens = new Tokenizer(animation); tokens.next() != Token.EOF; ) {
                String rule = tokens.token() == Token.IDENT ? layout.keyframes().get(tokens.text()) : null;
                if (rule != null && keyframes.add(tokens.text())) {
                    add(rule);
                }
            }
        }
    }

    String text() {
        Map<String, String> all = new TreeMap<>(layout.variables());
        all.putAll(layout.keyframes());
        return all.isEmpty() ? "" : all.toString();
    }

    Usage always() {
        Usage usage = new Usage();
        layout.alwaysUsed().forEach(usage::addVariable);
        return usage;
    }

    /** Gives each variable of the theme its value as a fallback, so that the CSS holds in a sheet that lacks it. */
    String withFallbacks(String css, int depth) {
        return CssText.replaceCalls(css, "var", arguments -> {
            int comma = CssText.indexOf(arguments, ',', 0);
            String name = (comma < 0 ? arguments : arguments.substring(0, comma)).strip();
            String value = depth < MAX_FALLBACK_DEPTH ? layout.variables().get(name) : null;
            if (value != null) {
                return "var(" + name + "," + withFallbacks(value, depth + 1) + ")";
            }
            return "var(" + (comma < 0 ? arguments : name + "," + withFallbacks(arguments.substring(comma + 1), depth))
                    + ")";
        });
    }
}
