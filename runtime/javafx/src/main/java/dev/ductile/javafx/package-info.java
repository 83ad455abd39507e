/** Binds a store to JavaFX controls. Start at {@link dev.ductile.javafx.FxBindings}. */
@NullMarked
package dev.ductile.javafx;

import org.jspecify.annotations.NullMarked;
