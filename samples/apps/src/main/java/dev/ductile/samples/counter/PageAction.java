package dev.ductile.samples.counter;

/** Marks the actions of all slices, so that the store takes no others. */
interface PageAction {}
