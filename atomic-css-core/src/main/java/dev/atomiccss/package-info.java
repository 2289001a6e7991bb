/** The front door: build an {@link dev.atomiccss.AtomicCss}, and ask it for a {@link dev.atomiccss.Stylesheet}. */
@NullMarked
package dev.atomiccss;

import org.jspecify.annotations.NullMarked;
