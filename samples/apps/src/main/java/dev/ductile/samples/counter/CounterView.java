package dev.ductile.samples.counter;

import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

final class CounterView {
  private final JLabel count = Ui.label("", "font: bold +56; foreground: #5b47d6");
  private final Field title = Field.line("Title");
  private final CardList articles = new CardList("articles");
  final JComponent page;

  CounterView(Runnable increment, Runnable decrement, Consumer<String> addArticle) {
    count.setName("count");
    count.setHorizontalAlignment(SwingConstants.CENTER);
    Runnable add =
        () -> {
          if (title.require()) {
            addArticle.accept(title.text().strip());
            title.input().setText("");
          }
        };
    title.onEnter(add);
    JComponent counter =
        Ui.between(
            Ui.heading("Count"),
            count,
            Ui.columns(
                Ui.button("Decrement", decrement), Ui.primaryButton("Increment", increment)));
    JComponent form =
        Ui.column(
            10,
            Ui.heading("Articles"),
            title.component(),
            Ui.buttons(Ui.primaryButton("Add article", add)));
    page =
        Ui.page(
            "Counter",
            "Two slices of one state. An action reaches only its own.",
            Ui.columns(Ui.card(counter), Ui.above(Ui.card(form), articles.component())));
  }

  void showCount(int value) {
    count.setText(Integer.toString(value));
  }

  void showArticles(List<Articles.Article> all) {
    articles.show(
        all,
        "No articles yet.",
        article ->
            Ui.beside(
                Ui.text(article.title()), Ui.label("#" + article.id(), "foreground: #62627a")));
    articles.scrollToEnd();
  }
}
