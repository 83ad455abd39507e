/** An action to JSON and back. */
@NullMarked
package dev.ductile.jackson.internal.actions;

import org.jspecify.annotations.NullMarked;
