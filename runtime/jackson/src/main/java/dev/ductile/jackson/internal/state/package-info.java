/** A state to JSON and back, and the file that keeps it. */
@NullMarked
package dev.ductile.jackson.internal.state;

import org.jspecify.annotations.NullMarked;
