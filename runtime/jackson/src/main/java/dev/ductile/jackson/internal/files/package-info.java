/** Encodings, locks and durable writes. Not API. */
@NullMarked
package dev.ductile.jackson.internal.files;

import org.jspecify.annotations.NullMarked;
