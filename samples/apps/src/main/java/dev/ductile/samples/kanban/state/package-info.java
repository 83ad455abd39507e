/** The board's state, actions and handlers. */
@NullMarked
package dev.ductile.samples.kanban.state;

import org.jspecify.annotations.NullMarked;
