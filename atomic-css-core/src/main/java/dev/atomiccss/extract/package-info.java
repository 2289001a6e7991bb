/** Text to candidates: the scanner, and the notations that stand for several classes. Internal. */
@NullMarked
package dev.atomiccss.extract;

import org.jspecify.annotations.NullMarked;
