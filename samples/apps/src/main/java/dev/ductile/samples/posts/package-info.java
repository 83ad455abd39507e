/** Thunks against a REST server, with slices and a preloaded state. */
@NullMarked
package dev.ductile.samples.posts;

import org.jspecify.annotations.NullMarked;
