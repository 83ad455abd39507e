/** The board in Swing. Each part gets a store that is scoped to what it shows. */
@NullMarked
package dev.ductile.samples.kanban.window;

import org.jspecify.annotations.NullMarked;
