package dev.ductile.expenses.state;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.Draftable;
import java.time.LocalDate;

/**
 * One payment.
 *
 * @param cents negative for a refund
 * @param category the id of a category, or {@link Category#ALL} for none
 */
@Draftable
public record Expense(long id, LocalDate date, String payee, long cents, long category) {
  public Expense {
    requireNonNull(date, "date");
    requireNonNull(payee, "payee");
  }
}
