package dev.ductile.samples.posts;

import dev.ductile.samples.ui.Banner;
import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;

final class PostsView {
  final Field title = Field.line("Title");
  final Field body = Field.area("Body", 7);
  private final JTextArea formHeading = Ui.heading("");
  private final JTextArea status = Ui.note("");
  private final Banner error = new Banner("error");
  private final CardList posts = new CardList("posts");
  private final JButton save;
  private final JButton clear;
  private final Consumer<Post> onEdit;
  final JComponent page;

  PostsView(Runnable onRefresh, Runnable onNew, Consumer<Post> onEdit, Runnable onSave) {

    this.onEdit = onEdit;
    save =
        Ui.primaryButton(
            "Save",
            () -> {
              if (title.require()) {
                onSave.run();
              }
            });
    clear = Ui.button("Cancel", onNew);
    status.setName("status");
    JComponent form =
        Ui.column(10, formHeading, title.component(), body.component(), Ui.buttons(clear, save));
    JComponent list =
        Ui.between(
            error.component(),
            posts.component(),
            Ui.beside(status, Ui.button("Refresh", onRefresh)));
    page =
        Ui.page(
            "Posts",
            "Thunks list, create and update posts on a REST server.",
            Ui.columns(list, Ui.column(0, Ui.card(form))));
  }

  void showPosts(List<Post> all) {
    posts.show(
        all,
        "No posts yet.",
        post ->
            Ui.beside(
                Ui.column(3, Ui.heading(post.title()), Ui.text(post.body())),
                Ui.button("Edit", () -> edit(post))));
  }

  /** The form is the draft's only copy, so it is not replaced while that is being saved. */
  private void edit(Post post) {
    if (save.isEnabled()) {
      onEdit.accept(post);
    }
  }

  void showDraft(Post draft) {
    formHeading.setText(draft.id() == 0 ? "New post" : "Edit post " + draft.id());
  }

  void showRequests(Requests requests) {
    error.show(requests.error());
    status.setText(requests.saving() ? "Saving..." : requests.loading() ? "Loading..." : "");
    save.setEnabled(!requests.saving());
    clear.setEnabled(!requests.saving());
    title.setEditable(!requests.saving());
    body.setEditable(!requests.saving());
  }
}
