/** Applies Ductile's rules to the model, giving diagnostics and the plans of classes to write. */
@NullMarked
package dev.ductile.processor.check;

import org.jspecify.annotations.NullMarked;
