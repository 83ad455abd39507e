/** Finds the mistakes in a program, and has its classes planned around them. */
@NullMarked
package dev.ductile.processor.check;

import org.jspecify.annotations.NullMarked;
