/** Swing parts that show text as typed, and know nothing of a store. */
@NullMarked
package dev.ductile.samples.ui;

import org.jspecify.annotations.NullMarked;
