/** The reset. Internal: use {@code Presets.reset()}. */
@NullMarked
package dev.atomiccss.preset.reset;

import org.jspecify.annotations.NullMarked;
