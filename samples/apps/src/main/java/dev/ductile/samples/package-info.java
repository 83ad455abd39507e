/** Sample applications, one package each, and their launcher. */
@NullMarked
package dev.ductile.samples;

import org.jspecify.annotations.NullMarked;
