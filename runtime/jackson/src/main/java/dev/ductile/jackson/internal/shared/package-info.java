/** What Ductile's other modules need of this one. Not API. */
@NullMarked
package dev.ductile.jackson.internal.shared;

import org.jspecify.annotations.NullMarked;
