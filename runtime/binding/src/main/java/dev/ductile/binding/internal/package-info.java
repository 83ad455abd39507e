/** What the JavaFX and Swing bindings share. It is no API, and may change in any release. */
@NullMarked
package dev.ductile.binding.internal;

import org.jspecify.annotations.NullMarked;
