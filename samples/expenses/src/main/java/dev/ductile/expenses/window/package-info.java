/** The controls, and their connection to the store. */
@NullMarked
package dev.ductile.expenses.window;

import org.jspecify.annotations.NullMarked;
