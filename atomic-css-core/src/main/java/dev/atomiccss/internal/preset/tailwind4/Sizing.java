package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;

/** Widths and heights, physical and logical. */
final class Sizing {
    private static final String CONTENT = "full=100% min=min-content max=max-content fit=fit-content";
    private static final String VIEWPORT_WIDTHS = " svw=100svw lvw=100lvw dvw=100dvw";
    private static final String VIEWPORT_HEIGHTS = " svh=100svh lvh=100lvh dvh=100dvh";
    private static final String INLINE = CONTENT + VIEWPORT_WIDTHS + " screen=100vw";
    private static final String BLOCK = CONTENT + VIEWPORT_HEIGHTS + " screen=100vh lh=1lh";
    private static final String WIDTH = INLINE + VIEWPORT_HEIGHTS;
    private static final String HEIGHT = BLOCK + VIEWPORT_WIDTHS;

    private Sizing() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("size");
        size(
                vocabulary,
                "size",
                "width height",
                "--size --spacing",
                CONTENT + VIEWPORT_WIDTHS + VIEWPORT_HEIGHTS + " auto");
        size(vocabulary, "w", "width", "--width --spacing --container", WIDTH + " auto");
        size(vocabulary, "min-w", "min-width", "--min-width --spacing --container", WIDTH + " auto");
        size(vocabulary, "max-w", "max-width", "--max-width --spacing --container", WIDTH + " none");
        size(vocabulary, "h", "height", "--height --spacing", HEIGHT + " auto");
        size(vocabulary, "min-h", "min-height", "--min-height --height --spacing", HEIGHT + " auto");
        size(vocabulary, "max-h", "max-height", "--max-height --height --spacing", HEIGHT + " none");
        size(vocabulary, "inline", "inline-size", "--spacing --container", INLINE + " auto");
        size(vocabulary, "min-inline", "min-inline-size", "--spacing --container", INLINE + " auto");
        size(vocabulary, "max-inline", "max-inline-size", "--spacing --container", INLINE + " none");
        size(vocabulary, "block", "block-size", "--spacing", BLOCK + " auto");
        size(vocabulary, "min-block", "min-block-size", "--spacing", BLOCK + " auto");
        size(vocabulary, "max-block", "max-block-size", "--spacing", BLOCK + " none");
        rules.family("max-w-screen", "max-width")
                .values(ValueTypes.ignoring(vocabulary.modifier(), vocabulary.theme("--breakpoint")));
        vocabulary.utility("aspect", "aspect-ratio", "--aspect", words("auto square=1_/_1"), Fractions.RATIO);
        rules.keywords("field-sizing", "field-sizing", "content fixed");
    }

    private static void size(Vocabulary vocabulary, String root, String css, String namespaces, String keywords) {
        vocabulary.length(root, css, namespaces, words(keywords), Fractions.PERCENTAGE);
    }
}
