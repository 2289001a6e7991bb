/** What a preset is made of. The built-in presets use nothing else. */
@NullMarked
package dev.atomiccss.spi;

import org.jspecify.annotations.NullMarked;
