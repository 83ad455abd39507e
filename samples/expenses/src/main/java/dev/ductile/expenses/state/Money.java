package dev.ductile.expenses.state;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Amounts as people type and read them. */
public final class Money {
  private static final Pattern TYPED = Pattern.compile("-?(\\d{1,9}([.,]\\d{1,2})?|[.,]\\d{1,2})");

  private Money() {}

  static OptionalLong parse(String typed) {
    return TYPED.matcher(typed.strip()).matches()
        ? OptionalLong.of(
            new BigDecimal(typed.strip().replace(',', '.')).movePointRight(2).longValueExact())
        : OptionalLong.empty();
  }

  /** Returns what {@link #parse} reads back. */
  static String typed(long cents) {
    return BigDecimal.valueOf(cents, 2).toPlainString();
  }

  public static String shown(long cents) {
    return String.format(
        Locale.getDefault(Locale.Category.FORMAT), "%,.2f", BigDecimal.valueOf(cents, 2));
  }
}
