package dev.ductile.expenses.state;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.ductile.Selectors;
import dev.ductile.draft.Query;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a window computes from the state, and the actions that depend on it. Its selectors remember
 * their last results, so each window has one.
 */
public final class Derived {
  /**
   * A parameter of a query. It is compared by {@code equals}, so a rename does not filter again.
   */
  private record Filter(String search, @Nullable Set<Long> categories) {
    boolean lets(Expense expense) {
      return (categories == null || categories.contains(expense.category()))
          && contains(expense.payee(), search);
    }
  }

  /** The titles are empty unless they decide the order. */
  private record Sorting(Order order, Map<Long, String> titles) {}

  public final Function<Ledger, Categories> categories =
      Selectors.memoize(ledger -> ledger.book().categories(), Categories::new);

  private final Function<Ledger, Filter> filter =
      Selectors.memoize(
          ledger -> ledger.listing().search(),
          ledger -> ledger.listing().category(),
          categories,
          (search, category, tree) ->
              new Filter(search.strip(), category == Category.ALL ? null : tree.under(category)));

  private final Function<Ledger, Sorting> sorting =
      Selectors.memoize(
          ledger -> ledger.listing().order(),
          categories,
          (order, tree) ->
              new Sorting(
                  order,
                  order.by() == Order.By.CATEGORY
                      ? tree.ids().stream().collect(toMap(id -> id, tree::titleOf))
                      : Map.of()));

  private final Query<Ledger, Long, Expense> shown =
      Query.of((Ledger ledger) -> ledger.book().expenses()).where(filter, Filter::lets);

  public final Function<Ledger, List<Expense>> rows =
      shown.sorted(sorting, Derived::comparator).values();

  public final Function<Ledger, Total> total = shown.fold(Total.NOTHING, Total::plus, Total::minus);

  /** Ignores case, and copies nothing, since it runs for every row. */
  public static boolean contains(String text, String part) {
    for (int at = 0; at <= text.length() - part.length(); at++) {
      if (text.regionMatches(true, at, part, 0, part.length())) {
        return true;
      }
    }
    return false;
  }

  private static Comparator<Expense> comparator(Sorting sorting) {
    Comparator<Expense> ascending =
        switch (sorting.order().by()) {
          case DATE -> comparing(Expense::date);
          case PAYEE -> comparing(Expense::payee, String.CASE_INSENSITIVE_ORDER);
          case CATEGORY ->
              comparing(
                  expense -> sorting.titles().getOrDefault(expense.category(), ""),
                  String.CASE_INSENSITIVE_ORDER);
          case AMOUNT -> comparingLong(Expense::cents);
        };
    return sorting.order().isAscending() ? ascending : ascending.reversed();
  }

  /** Returns the selected expenses that the table shows, so that nothing hidden is ever deleted. */
  private Stream<Expense> chosen(Ledger ledger) {
    Map<Long, Expense> expenses = ledger.book().expenses();
    return ledger.listing().selected().stream()
        .flatMap(id -> Stream.ofNullable(expenses.get(id)))
        .filter(filter.apply(ledger)::lets);
  }

  public Set<Long> chosenIds(Ledger ledger) {
    return chosen(ledger).map(Expense::id).collect(toSet());
  }

  public boolean hasChosen(Ledger ledger) {
    return chosen(ledger).findAny().isPresent();
  }

  public AppAction newCategory(Ledger ledger) {
    return inBrowsed(
        ledger, CategoryActions.add(categories.apply(ledger).freeId(), "New category"));
  }

  public String summary(Ledger ledger) {
    Total chosen =
        new Total(chosenIds(ledger).size(), chosen(ledger).mapToLong(Expense::cents).sum());
    return total.apply(ledger) + (chosen.count() < 2 ? "" : "   Selected: " + chosen);
  }

  /** Returns the name of the category that the tree has selected. */
  public String browsedName(Ledger ledger) {
    return categories.apply(ledger).get(ledger.listing().category()).name();
  }

  public boolean isBelowRoot(Ledger ledger) {
    return ledger.listing().category() != Category.ALL;
  }

  public AppAction rename(Ledger ledger, String name) {
    return inBrowsed(ledger, CategoryActions.rename(name));
  }

  public AppAction deleteCategory(Ledger ledger) {
    return BookActions.deleteCategory(ledger.listing().category());
  }

  private AppAction inBrowsed(Ledger ledger, CategoryAction action) {

    return BookActions.inCategories(
        categories.apply(ledger).to(ledger.listing().category(), action));
  }
}
