/** Turns the compiler's elements into the model. Nothing here outlives a round. */
@NullMarked
package dev.ductile.processor.read;

import org.jspecify.annotations.NullMarked;
