/** Which classes an application has, and the stylesheets and links that hold them. Internal. */
@NullMarked
package dev.atomiccss.spring.sheet;

import org.jspecify.annotations.NullMarked;
