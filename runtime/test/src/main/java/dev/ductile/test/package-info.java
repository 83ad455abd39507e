/** Checks for reducers and stores. A failed check throws a plain {@link AssertionError}. */
@NullMarked
package dev.ductile.test;

import org.jspecify.annotations.NullMarked;
