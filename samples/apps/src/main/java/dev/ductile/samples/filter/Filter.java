package dev.ductile.samples.filter;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Selectors;
import dev.ductile.draft.Draftable;
import java.util.List;
import java.util.function.Function;

@Draftable
record Filter(List<String> items, String by) {
  @InitialState
  static final Filter ALL =
      new Filter(
          List.of(
              "Aluminium",
              "Brass",
              "Bronze",
              "Copper",
              "Gold",
              "Iron",
              "Nickel",
              "Platinum",
              "Silver",
              "Titanium"),
          "");

  @Action
  static void setFilter(FilterDraft filter, String by) {
    filter.by(by);
  }

  /** Returns a selector that filters again only when the items or the filter change. */
  static Function<Filter, List<String>> visibleItems() {
    return Selectors.memoize(
        Filter::items,
        Filter::by,
        (items, by) -> items.stream().filter(item -> item.contains(by)).toList());
  }
}
