/** Icons in pure CSS: {@code i-lucide-check}. */
@NullMarked
package dev.atomiccss.preset.icons;

import org.jspecify.annotations.NullMarked;
