/** The smallest app: a {@code String} as the state. */
@NullMarked
package dev.ductile.samples.greeting;

import org.jspecify.annotations.NullMarked;
