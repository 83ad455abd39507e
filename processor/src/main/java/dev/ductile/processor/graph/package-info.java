/** Resolves who reduces what. It takes the program as it is, and reports no mistakes. */
@NullMarked
package dev.ductile.processor.graph;

import org.jspecify.annotations.NullMarked;
