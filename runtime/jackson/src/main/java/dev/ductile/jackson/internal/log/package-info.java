/** The action log's file: appending to it, and reading its lines. */
@NullMarked
package dev.ductile.jackson.internal.log;

import org.jspecify.annotations.NullMarked;
