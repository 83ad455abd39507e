/**
 * The annotations that the processor reads, and the {@link dev.ductile.Store} that runs its output.
 */
@NullMarked
package dev.ductile;

import org.jspecify.annotations.NullMarked;
