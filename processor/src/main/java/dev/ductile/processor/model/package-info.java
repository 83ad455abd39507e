/** Immutable values: the user's program as it was read, and the plans of the classes to write. */
@NullMarked
package dev.ductile.processor.model;

import org.jspecify.annotations.NullMarked;
