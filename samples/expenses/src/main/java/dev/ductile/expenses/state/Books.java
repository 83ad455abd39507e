package dev.ductile.expenses.state;

import dev.ductile.draft.Drafts;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** New books. */
public final class Books {
  private static final List<String> PAYEES =
      List.of(
          "Corner Market",
          "Green Grocer",
          "Night Bakery",
          "Harbour Café",
          "Noodle Bar",
          "City Lettings",
          "Water Works",
          "Power Company",
          "Metro",
          "Fuel Stop",
          "Book Shop",
          "Cinema");

  /** For each payee. */
  private static final List<Long> CATEGORIES =
      List.of(2L, 2L, 2L, 3L, 3L, 5L, 6L, 6L, 7L, 7L, 8L, 8L);

  private Books() {}

  /** Returns common categories, and so many made-up expenses from the last ten years. */
  public static Book withRows(int count, LocalDate today) {
    Random random = new Random(count);
    Map<Long, Expense> expenses = new LinkedHashMap<>();
    for (long id = 1; id <= count; id++) {
      int payee = random.nextInt(PAYEES.size());
      expenses.put(
          id,
          new Expense(
              id,
              today.minusDays(random.nextInt(3650)),
              PAYEES.get(payee),
              150 + random.nextInt(12_000),
              CATEGORIES.get(payee)));
    }
    return new Book(
        expenses,
        category(
            "All",
            Map.of(
                1L, category("Food", Map.of(2L, leaf("Groceries"), 3L, leaf("Eating out"))),
                4L, category("Home", Map.of(5L, leaf("Rent"), 6L, leaf("Bills"))),
                7L, leaf("Travel"),
                8L, leaf("Leisure"))));
  }

  private static Category leaf(String name) {
    return new Category(name, Map.of());
  }

  private static Category category(String name, Map<Long, Category> children) {
    return new Category(name, Drafts.copyOf(new LinkedHashMap<>(new TreeMap<>(children))));
  }
}
