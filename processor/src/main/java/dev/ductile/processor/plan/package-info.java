/** Decides what each generated class holds, and how it is named. It reports no mistakes. */
@NullMarked
package dev.ductile.processor.plan;

import org.jspecify.annotations.NullMarked;
