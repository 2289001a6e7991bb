/** Declarations, selectors, escaping and printing. Knows nothing of utilities. */
@NullMarked
package dev.atomiccss.css;

import org.jspecify.annotations.NullMarked;
