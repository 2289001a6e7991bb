package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.SheetOptions;
import dev.atomiccss.Stylesheet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The sheet that every page links. To serve it takes only its classes and its bytes, so a {@link PreparedSheet} leaves
 * the rest until a page brings a new class.
 *
 * @param unmatched names that are known to give no CSS; there may be others
 */
record KnownSheet(
        Set<String> classes,
        Set<String> unmatched,
        Body body,
        Supplier<SheetOptions> options,
        Supplier<Stylesheet> generated) {
    static KnownSheet of(Stylesheet sheet, SheetOptions options) {
        return new KnownSheet(sheet.matched(), Set.of(), Body.of(sheet.css()), () -> options, () -> sheet);
    }
}
