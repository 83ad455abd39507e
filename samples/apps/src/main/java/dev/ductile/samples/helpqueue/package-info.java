/** Screens as a slice, and the logging middleware. */
@NullMarked
package dev.ductile.samples.helpqueue;

import org.jspecify.annotations.NullMarked;
