/** Immutable collections whose versions share their memory, and can tell what they do not share. */
@NullMarked
package dev.ductile.draft.frozen;

import org.jspecify.annotations.NullMarked;
