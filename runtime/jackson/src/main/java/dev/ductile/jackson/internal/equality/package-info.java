/** Tells whether a value came back from its JSON unchanged. Not API. */
@NullMarked
package dev.ductile.jackson.internal.equality;

import org.jspecify.annotations.NullMarked;
