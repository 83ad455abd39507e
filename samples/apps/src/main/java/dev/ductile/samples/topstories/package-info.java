/** Loading from a news service, with the strict reducer. */
@NullMarked
package dev.ductile.samples.topstories;

import org.jspecify.annotations.NullMarked;
