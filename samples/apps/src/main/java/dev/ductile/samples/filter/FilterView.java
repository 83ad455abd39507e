package dev.ductile.samples.filter;

import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.util.List;
import javax.swing.JComponent;

final class FilterView {
  final Field filter = Field.line("Filter");
  private final CardList items = new CardList("items");
  final JComponent page;

  FilterView() {
    page =
        Ui.page(
            "Metals",
            "The visible items are a memoized selector. Upper and lower case differ.",
            Ui.above(Ui.card(filter.component()), items.component()));
  }

  void showItems(List<String> visible) {
    items.show(visible, "Nothing matches.", Ui::text);
  }
}
