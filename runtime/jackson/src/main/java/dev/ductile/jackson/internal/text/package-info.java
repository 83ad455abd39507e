/** JSON as text: its limits, and what is said when it is wrong. Not API. */
@NullMarked
package dev.ductile.jackson.internal.text;

import org.jspecify.annotations.NullMarked;
