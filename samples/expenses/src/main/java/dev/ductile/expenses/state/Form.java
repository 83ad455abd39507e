package dev.ductile.expenses.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.draft.Draftable;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * An expense as it is typed.
 *
 * @param id that of the expense being changed, or {@link #NEW}
 * @param wasRefused whether to point out its mistakes
 */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Form(
    long id, String date, String payee, String amount, long category, boolean wasRefused) {
  public static final long NEW = 0;

  static Form blank(String date, long category) {
    return new Form(NEW, date, "", "", category, false);
  }

  static Form of(Expense expense) {
    return new Form(
        expense.id(),
        expense.date().toString(),
        expense.payee(),
        Money.typed(expense.cents()),
        expense.category(),
        false);
  }

  @Action
  static void typeDate(FormDraft form, String text) {
    form.date(text);
  }

  @Action
  static void typePayee(FormDraft form, String text) {
    form.payee(text);
  }

  @Action
  static void typeAmount(FormDraft form, String text) {
    form.amount(text);
  }

  @Action
  static void choose(FormDraft form, long category) {
    form.category(category);
  }

  private Optional<LocalDate> day() {
    try {
      return Optional.of(LocalDate.parse(date.strip()));
    } catch (DateTimeParseException notADay) {
      return Optional.empty();
    }
  }

  /** Returns nothing if a field has a mistake. */
  Optional<Expense> expense(long withId) {
    OptionalLong cents = Money.parse(amount);
    return payee.isBlank() || cents.isEmpty()
        ? Optional.empty()
        : day().map(day -> new Expense(withId, day, payee.strip(), cents.getAsLong(), category));
  }

  public String heading() {
    return id == NEW ? "New expense" : "Change this expense";
  }

  public String dateProblem() {
    return wasRefused && day().isEmpty() ? "Write a day such as 2026-03-31." : "";
  }

  public String payeeProblem() {
    return wasRefused && payee.isBlank() ? "Say who was paid." : "";
  }

  public String amountProblem() {
    return wasRefused && Money.parse(amount).isEmpty() ? "Write an amount such as 12.50." : "";
  }
}
