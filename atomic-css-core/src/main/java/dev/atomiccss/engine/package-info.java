/** Candidates to rules to an ordered sheet. Internal: nothing here is API, whatever its modifier. */
@NullMarked
package dev.atomiccss.engine;

import org.jspecify.annotations.NullMarked;
