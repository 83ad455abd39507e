package dev.ductile.samples.posts;

/** Marks the actions of all slices, so that the store takes no others. */
sealed interface BlogAction permits DraftAction, PostAction {}
