/** Styles written in Java, for what utilities do not express. */
@NullMarked
package dev.atomiccss.style;

import org.jspecify.annotations.NullMarked;
