/** Binds a store to Swing components. Start at {@link dev.ductile.swing.SwingBindings}. */
@NullMarked
package dev.ductile.swing;

import org.jspecify.annotations.NullMarked;
