package dev.ductile.expenses.state;

import java.util.Locale;

/** A number of expenses, and their sum. */
public record Total(int count, long cents) {
  public static final Total NOTHING = new Total(0, 0);

  public Total plus(Expense expense) {
    return new Total(count + 1, cents + expense.cents());
  }

  public Total minus(Expense expense) {
    return new Total(count - 1, cents - expense.cents());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.getDefault(Locale.Category.FORMAT),
        "%,d %s, %s",
        count,
        count == 1 ? "expense" : "expenses",
        Money.shown(cents));
  }
}
