/** The auto-configuration, and how {@code atomic-css.*} is read. Internal. */
@NullMarked
package dev.atomiccss.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
