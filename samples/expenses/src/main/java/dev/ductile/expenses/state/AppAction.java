package dev.ductile.expenses.state;

/** What the store takes. */
public sealed interface AppAction permits BookAction, ListingAction, FormAction, LedgerAction {}
