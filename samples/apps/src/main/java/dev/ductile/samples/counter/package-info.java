/** A counter beside a list of articles: two slices of one state. */
@NullMarked
package dev.ductile.samples.counter;

import org.jspecify.annotations.NullMarked;
