/** Scales and colours. */
@NullMarked
package dev.atomiccss.theme;

import org.jspecify.annotations.NullMarked;
