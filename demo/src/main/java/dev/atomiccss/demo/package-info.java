/** A project board, built on the starter's public API and {@code application.yml} alone. */
@NullMarked
package dev.atomiccss.demo;

import org.jspecify.annotations.NullMarked;
