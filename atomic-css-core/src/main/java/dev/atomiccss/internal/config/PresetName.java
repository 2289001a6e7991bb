package dev.atomiccss.internal.config;

import dev.atomiccss.Presets;
import dev.atomiccss.spi.Preset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the key {@code presets} can name. A constant's name, in kebab case, is what a user writes. */
public enum PresetName {
    /** The essential utilities. */
    MINI,
    /** Mini and the rest of Tailwind 3's vocabulary. */
    WIND3,
    /** Tailwind CSS 3, with its own reset. */
    TAILWIND3,
    /** Tailwind CSS 4, with its own reset. */
    TAILWIND4,
    /** Icons in pure CSS. */
    ICONS,
    /** The prose classes. */
    TYPOGRAPHY,
    /** A plain look for form controls. */
    FORMS,
    /** Ratios by padding, as in aspect-w-16. */
    ASPECT_RATIO,
    /** Utilities as attributes. */
    ATTRIBUTIFY;

    /** Those with utilities, to which the others add. */
    static final List<PresetName> VOCABULARIES = List.of(MINI, WIND3, TAILWIND3, TAILWIND4);

    /** Returns null for a preset that has keys of its own, from which {@link Setup} builds it. */
    @Nullable
    Preset create() {
        return switch (this) {
            case MINI -> Presets.mini();
            case WIND3 -> Presets.wind3();
            case TAILWIND3 -> Presets.tailwind3();
            case TAILWIND4 -> Presets.tailwind4();
            case ASPECT_RATIO -> Presets.aspectRatio();
            case ICONS, TYPOGRAPHY, FORMS, ATTRIBUTIFY -> null;
        };
    }
}
