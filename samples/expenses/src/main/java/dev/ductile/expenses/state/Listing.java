package dev.ductile.expenses.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.draft.Draftable;
import java.util.Set;

/**
 * What the table shows.
 *
 * @param selected may have ids that the search or the category hides
 */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Listing(String search, long category, Order order, Set<Long> selected) {
  static final Listing EVERYTHING = new Listing("", Category.ALL, Order.NEWEST_FIRST, Set.of());

  @Action
  static void search(ListingDraft listing, String text) {
    listing.search(text);
  }

  @Action
  static void browse(ListingDraft listing, long category) {
    listing.category(category);
  }

  @Action
  static void sort(ListingDraft listing, Order order) {
    listing.order(order);
  }

  @Action
  static void select(ListingDraft listing, Set<Long> ids) {
    listing.selected(ids);
  }
}
