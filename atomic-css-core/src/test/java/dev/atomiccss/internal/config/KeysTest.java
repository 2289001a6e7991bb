package dev.atomiccss.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    @ParameterizedTest
    @CsvSource({
        "DARKMODE, dark-mode",
        "DARK_MODE, dark-mode",
        "DYNAMIC_MAX_CLASSES, dynamic.max-classes",
        "DYNAMIC_INLINE_HANDLER, dynamic.inline-handler",
        "DYNAMIC_SHORTCUTS_0_PATTERN, dynamic-shortcuts[0].pattern",
        "UTILITIES_1_GENERATE_ALL, utilities[1].generate-all",
        "PRESETS_0, presets[0]",
        "CONTENT_INLINE, content.inline",
        "THEME_COLORS_BRAND_500, theme.colors.brand.500",
        "THEME_FONT_FAMILY_SANS, theme.font-family.sans",
        "THEME_BORDER_RADIUS_CARD, theme.border-radius.card",
        "THEME_BORDER_WIDTH_3, theme.border-width.3",
        "THEME_COLORS_BORDER_WIDTH, theme.colors.border.width",
        "THEME_ADAPTIVECOLORS_INK_DARK, theme.adaptive-colors.ink.dark"
    })
    void aVariableNamesAKey(String variable, String key) {
        assertThat(Keys.ofVariable(variable)).contains(key);
    }

    @Test
    void anotherProgramsVariableIsLeftAlone() {
        assertThat(Keys.ofVariable("HOME")).isEmpty();
        assertThat(Keys.ofVariable("DARK_MODES")).isEmpty();
    }

    @Test
    void theRecordsIncludeSectionsEntriesAndTheManifestsOwnKeys() {
        assertThat(Keys.records())
                .doesNotHaveDuplicates()
                .contains(
                        AtomicCssProperties.class,
                        AtomicCssProperties.Dynamic.class,
                        AtomicCssProperties.Blocked.class,
                        Manifest.Header.class);
    }
}
