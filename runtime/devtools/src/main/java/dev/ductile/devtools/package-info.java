/** A bridge to the Redux DevTools; see {@link dev.ductile.devtools.DevTools}. */
@NullMarked
package dev.ductile.devtools;

import org.jspecify.annotations.NullMarked;
