/** Undo and redo as a value that a state holds: {@link dev.ductile.undo.History}. */
@NullMarked
package dev.ductile.undo;

import org.jspecify.annotations.NullMarked;
