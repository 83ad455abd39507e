/**
 * A kanban board: action methods, drafts, keyed slices, scopes, undo, effects and a saved state.
 */
@NullMarked
package dev.ductile.samples.kanban;

import org.jspecify.annotations.NullMarked;
