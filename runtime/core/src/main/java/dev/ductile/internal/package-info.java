/** Not API: what the store shares with Ductile's effects. It may change in any release. */
@NullMarked
package dev.ductile.internal;

import org.jspecify.annotations.NullMarked;
