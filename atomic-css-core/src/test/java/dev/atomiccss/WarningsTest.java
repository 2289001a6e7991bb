package dev.atomiccss;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** Slips that leave the rest of a configuration working. */
class WarningsTest {
    private static List<String> warningsOf(String yaml) {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.atomiccss");
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            AtomicCss engine = Engines.configured(yaml);
            engine.generate(List.of());
            engine.generate(List.of("p-4"));
        } finally {
            logger.setFilter(null);
        }
        return warnings;
    }

    @Test
    void aTypoInTheSafelistIsNamedOnce() {
        assertThat(warningsOf("safelist: [p-4, felx, navbar-brand]"))
                .containsExactly("felx in the safelist gives no CSS; did you mean flex?");
    }

    @Test
    void aTypoInADynamicShortcutIsNamedOnce() {
        assertThat(warningsOf(
                        "dynamic-shortcuts: [{pattern: 'tag-(\\w+)', classes: 'bg-$1-100 hover:(p-1 itmes-center)'}]"))
                .containsExactly(
                        "hover:itmes-center in the shortcut tag-(\\w+) gives no CSS; did you mean hover:items-center?");
    }
}
