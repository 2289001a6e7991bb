/** What an application may implement or inject. The sub-packages are internal. */
@NullMarked
package dev.atomiccss.spring;

import org.jspecify.annotations.NullMarked;
