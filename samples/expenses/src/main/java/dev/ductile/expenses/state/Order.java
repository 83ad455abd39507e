package dev.ductile.expenses.state;

/** How the table is sorted. */
public record Order(By by, boolean isAscending) {
  public static final Order NEWEST_FIRST = new Order(By.DATE, false);

  /** A column. */
  public enum By {
    DATE,
    PAYEE,
    CATEGORY,
    AMOUNT
  }
}
