/** What UnoCSS's wind3 adds to mini, one file a topic. Internal: use {@code Presets.wind3()}. */
@NullMarked
package dev.atomiccss.internal.preset.wind3;

import org.jspecify.annotations.NullMarked;
