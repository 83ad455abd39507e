/** Async work that actions start and cancel. Start with {@link dev.ductile.effects.Effects}. */
@NullMarked
package dev.ductile.effects;

import org.jspecify.annotations.NullMarked;
