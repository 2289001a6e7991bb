/** The command line. Internal: its interface is its flags. */
@NullMarked
package dev.atomiccss.cli;

import org.jspecify.annotations.NullMarked;
