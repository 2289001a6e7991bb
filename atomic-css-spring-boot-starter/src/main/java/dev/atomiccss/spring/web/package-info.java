/** Serves the stylesheet. Internal. */
@NullMarked
package dev.atomiccss.spring.web;

import org.jspecify.annotations.NullMarked;
