package dev.ductile.samples.comments;

import dev.ductile.samples.ui.Banner;
import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;

final class CommentsView {
  private final Field author = Field.line("Author");
  private final Field text = Field.area("Text", 2);
  private final Banner error = new Banner("error");
  private final CardList comments = new CardList("comments");
  private final Consumer<Comment> retry;
  private final Consumer<Comment> discard;
  private int shown;
  final JComponent page;

  CommentsView(Consumer<Comment> submit, Consumer<Comment> retry, Consumer<Comment> discard) {
    this.retry = retry;
    this.discard = discard;
    Runnable post =
        () -> {
          if (Field.requireAll(author, text)) {
            submit.accept(new Comment(author.text().strip(), text.text().strip()));
            text.input().setText("");
          }
        };
    JComponent form =
        Ui.column(
            8, author.component(), text.component(), Ui.buttons(Ui.primaryButton("Post", post)));
    page =
        Ui.page(
            "Comments",
            "A comment shows at once. The list is polled every two seconds.",
            Ui.between(error.component(), comments.component(), Ui.card(form)));
  }

  void show(Comments state) {
    error.show(state.error());
    List<JComponent> cards = new ArrayList<>();
    for (Comment comment : state.all()) {
      cards.add(
          card(
              comment.author() + (state.sending().contains(comment) ? " (sending)" : ""),
              comment.text()));
    }
    state.failed().forEach(failure -> cards.add(failedCard(failure.comment(), failure.reason())));
    comments.show(cards, state.loaded() ? "No comments yet." : "Loading...", card -> card);
    if (cards.size() > shown) {
      comments.scrollToEnd();
    }
    shown = cards.size();
  }

  private static JComponent card(String author, String text) {
    return Ui.column(3, Ui.heading(author), Ui.text(text));
  }

  private JComponent failedCard(Comment comment, String reason) {
    return Ui.beside(
        Ui.column(
            3,
            card(comment.author(), comment.text()),
            Ui.paragraph("Not posted. " + reason, "foreground: #a3232f")),
        Ui.columns(
            Ui.button("Discard", () -> discard.accept(comment)),
            Ui.button("Retry", () -> retry.accept(comment))));
  }
}
