/** A book of expenses: a large JavaFX table with a form and a tree, which saves itself. */
@NullMarked
package dev.ductile.expenses;

import org.jspecify.annotations.NullMarked;
