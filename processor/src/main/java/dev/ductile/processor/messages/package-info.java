/**
 * The text of every diagnostic, one class for each family. Each says what is wrong, in the user's
 * names, then what to do.
 */
@NullMarked
package dev.ductile.processor.messages;

import org.jspecify.annotations.NullMarked;
