/**
 * The results of drafts: unmodifiable collections whose versions share their memory. Small ones are
 * arrays. Large ones stand on Vavr's hash trie and PCollections' balanced trees.
 */
@NullMarked
package dev.ductile.draft.frozen;

import org.jspecify.annotations.NullMarked;
