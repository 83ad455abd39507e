/** The state, its actions and what is derived from it. Nothing here knows JavaFX. */
@NullMarked
package dev.ductile.expenses.state;

import org.jspecify.annotations.NullMarked;
