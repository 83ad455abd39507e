/** Measures generated reducers, the store and the processor against hand-written baselines. */
@NullMarked
package dev.ductile.benchmarks;

import org.jspecify.annotations.NullMarked;
