package dev.atomiccss.internal.preset.wind3;

import static dev.atomiccss.spi.Rules.GLOBALS;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.theme;
import static dev.atomiccss.spi.ValueType.words;
import static dev.atomiccss.spi.Values.ARBITRARY;
import static dev.atomiccss.spi.Values.GLOBAL;
import static dev.atomiccss.spi.Values.NAME;
import static dev.atomiccss.spi.Values.NUMBER;
import static dev.atomiccss.spi.Values.TIME;
import static dev.atomiccss.theme.Theme.DEFAULT;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.TextFiles;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Named animations, from the theme or the built-in list, and the parts of any animation. */
final class Animations {
    private Animations() {}

    static void register(Rules rules) {
        ValueType time = anyOf(theme("duration"), TIME, ARBITRARY);
        rules.section("animations", "transforms");
        rules.family("{,animate-}keyframes", new Named(false));
        rules.family("animate", new Named(true));
        rules.family("animate", "animation").values(ARBITRARY);
        rules.family("animate-name", "animation-name").values(ARBITRARY, NAME);
        rules.family("animate-duration", "animation-duration").values(time);
        rules.family("animate-delay", "animation-delay").values(time);
        rules.family("animate-ease", "animation-timing-function").bare(DEFAULT).values(theme("easing"), ARBITRARY);
        rules.family("animate{,-fill,-mode,-fill-mode}", "animation-fill-mode")
                .values(words("none forwards backwards both"), GLOBAL);
        rules.family("animate{,-direction}", "animation-direction")
                .values(words("normal reverse alternate alternate-reverse"), GLOBAL);
        rules.family("animate-{count,iteration,iteration-count}", "animation-iteration-count")
                .values(NUMBER, words("infinite"), GLOBAL, ARBITRARY);
        rules.family("animate{,-play,-state,-play-state}", "animation-play-state")
                .values(words("paused running"), GLOBAL);
        rules.keywords("animate", "animation", "none" + GLOBALS);
    }

    /** With its timing, or only with its keyframes. */
    private record Named(boolean timed) implements Rule {
        @Override
        public List<Style> apply(Match match) {
            String name = match.value();
            Map<String, String> own = match.theme().scale("animation");
            Animation builtIn = Animation.BUILT_IN.getOrDefault(name, Animation.PLAIN);
            String keyframes = own.getOrDefault("keyframes-" + name, builtIn.keyframes);
            if (keyframes.isEmpty()) {
                return List.of();
            }
            String timing = " " + own.getOrDefault("durations-" + name, builtIn.duration) + " "
                    + own.getOrDefault("timing-fns-" + name, builtIn.easing) + " "
                    + own.getOrDefault("counts-" + name, builtIn.count);
            List<Declaration> declarations =
                    new ArrayList<>(List.of(Declaration.of("animation", timed ? name + timing : name)));
            if (timed) {
                declarations.addAll(Declaration.parse(builtIn.others));
                String prefix = "properties-" + name + "-";
                own.forEach((key, value) -> {
                    if (key.startsWith(prefix)) {
                        declarations.add(Declaration.of(key.substring(prefix.length()), value));
                    }
                });
            }
            return List.of(Style.of(declarations).needing("@keyframes " + name + keyframes));
        }

        @Override
        public Collection<String> samples(Theme theme) {
            Stream<String> own = theme.scale("animation").keySet().stream()
                    .filter(key -> key.startsWith("keyframes-"))
                    .map(key -> key.substring("keyframes-".length()));
            return Stream.concat(own, Animation.BUILT_IN.keySet().stream()).toList();
        }
    }

    /** A row of {@code animations.txt}, which is read when the first animation is asked for. */
    private record Animation(String duration, String easing, String count, String others, String keyframes) {
        static final Animation PLAIN = new Animation("1s", "linear", "1", "", "");
        static final Map<String, Animation> BUILT_IN = read();

        private static Map<String, Animation> read() {
            Map<String, Animation> motions = new LinkedHashMap<>();
            for (String row :
                    TextFiles.bundled(Animations.class, "animations.txt").split("\n")) {
                if (!row.startsWith("#")) {
                    String[] cells = row.split("\\|");
                    motions.put(
                            cells[0],
                            new Animation(
                                    or(cells[1], PLAIN.duration),
                                    or(cells[2], PLAIN.easing),
                                    or(cells[3], PLAIN.count),
                                    cells[4],
                                    cells[5]));
                }
            }
            return motions;
        }

        private static String or(String cell, String fallback) {
            return cell.isEmpty() ? fallback : cell;
        }
    }
}
