/** Sets up a mapper, so that what it writes can be read back safely. Not API. */
@NullMarked
package dev.ductile.jackson.internal.mapping;

import org.jspecify.annotations.NullMarked;
