/** A memoized selector. */
@NullMarked
package dev.ductile.samples.filter;

import org.jspecify.annotations.NullMarked;
