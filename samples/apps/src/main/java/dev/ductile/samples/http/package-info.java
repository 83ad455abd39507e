/** The JSON client of the networked samples, and the server that starts with them. */
@NullMarked
package dev.ductile.samples.http;

import org.jspecify.annotations.NullMarked;
