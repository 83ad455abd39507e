/** What the samples share: options, the terminal and the making of stores. */
@NullMarked
package dev.ductile.samples.shell;

import org.jspecify.annotations.NullMarked;
