package dev.atomiccss.internal.preset.tailwind4;

/** The tables of all utilities. */
final class Utilities {
    private Utilities() {}

    static void register(Vocabulary vocabulary) {
        vocabulary.rules().ignoreVariants();
        Containers.register(vocabulary);
        Layout.register(vocabulary);
        Positioning.register(vocabulary);
        FlexAndGrid.register(vocabulary);
        Alignment.register(vocabulary.rules());
        Spacing.register(vocabulary);
        Sizing.register(vocabulary);
        Transforms.register(vocabulary);
        Interactivity.register(vocabulary);
        Scrolling.register(vocabulary);
        Motion.register(vocabulary);
        ArbitraryProperties.register(vocabulary);
        Borders.register(vocabulary);
        Backgrounds.register(vocabulary);
        Gradients.register(vocabulary);
        Masks.register(vocabulary);
        Fonts.register(vocabulary);
        Typography.register(vocabulary);
        ColorUtilities.register(vocabulary);
        Shadows.register(vocabulary);
        Filters.register(vocabulary);
    }
}
