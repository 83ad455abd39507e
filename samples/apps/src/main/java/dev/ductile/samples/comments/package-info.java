/** Optimistic updates, middleware that posts, and polling. */
@NullMarked
package dev.ductile.samples.comments;

import org.jspecify.annotations.NullMarked;
