/**
 * The javac plug-in that checks the bodies of handlers. It walks each body with a {@link
 * dev.ductile.processor.purity.Value} for every expression, and stays silent wherever it is unsure.
 */
@NullMarked
package dev.ductile.processor.purity;

import org.jspecify.annotations.NullMarked;
