/** Decides what each generated class holds. It reports no mistakes. */
@NullMarked
package dev.ductile.processor.plan;

import org.jspecify.annotations.NullMarked;
