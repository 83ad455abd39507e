/**
 * Actions and saved states that heed a Jackson 3 mapper. Start with {@link
 * dev.ductile.jackson3.Jackson3}.
 */
@NullMarked
package dev.ductile.jackson3;

import org.jspecify.annotations.NullMarked;
