/**
 * Turns plans into Java source. Users' text only ever goes in as an argument, never as a format.
 */
@NullMarked
package dev.ductile.processor.write;

import org.jspecify.annotations.NullMarked;
