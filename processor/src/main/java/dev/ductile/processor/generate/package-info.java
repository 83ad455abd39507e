/** One generator for each kind of generated class: it joins its rules, its plan and its writer. */
@NullMarked
package dev.ductile.processor.generate;

import org.jspecify.annotations.NullMarked;
