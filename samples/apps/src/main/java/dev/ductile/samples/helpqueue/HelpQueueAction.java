package dev.ductile.samples.helpqueue;

/** Marks the actions of all slices, so that the store takes no others. */
interface HelpQueueAction {}
