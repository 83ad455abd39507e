package dev.ductile.benchmarks.plain;

/** What the store takes. Any other action does not compile. */
public sealed interface KanbanAction permits BoardAction, HistoryAction, SearchAction, SaveAction {}
