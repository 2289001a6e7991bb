package dev.atomiccss.spring.thymeleaf;

import dev.atomiccss.extract.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A place in a fragment for a style element.
 *
 * @param beside the element that is swapped in alone and can hold no style; null if the place is inside a swap
 */
record Spot(int offset, Kind kind, Tags.@Nullable Tag beside) {
    enum Kind {
        /** At the end of an element that has no child elements, where no selector sees it. */
        LEAF,
        /** In an image, where its text is read as XML. */
        SVG,
        /** Among other elements, where {@code :first-child} or {@code :last-child} sees it. */
        EXPOSED,
        /** In a leaf that will be replaced while its element stays: of use only to a copy that leaves for the head. */
        SPARE
    }

    Spot(int offset, Kind kind) {
        this(offset, kind, null);
    }
}
