/**
 * Drafts: edit an immutable record or collection as if it were mutable, and get a new one that
 * shares all that did not change. Start with {@link dev.ductile.draft.Draftable}.
 */
@NullMarked
package dev.ductile.draft;

import org.jspecify.annotations.NullMarked;
