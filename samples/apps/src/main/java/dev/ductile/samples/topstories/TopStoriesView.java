package dev.ductile.samples.topstories;

import dev.ductile.samples.ui.Banner;
import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Ui;
import javax.swing.JComponent;
import javax.swing.JLabel;

final class TopStoriesView {
  private final JLabel status = Ui.label("", "font: bold +1");
  private final Banner error = new Banner("error");
  private final CardList stories = new CardList("stories");
  final JComponent page;

  TopStoriesView(Runnable onReload) {
    status.setName("status");
    JComponent top =
        Ui.column(12, Ui.beside(status, Ui.primaryButton("Reload", onReload)), error.component());
    page =
        Ui.page(
            "Top stories",
            "One request: pending, then success or failure.",
            Ui.above(top, stories.component()));
  }

  void show(TopStories state) {
    status.setText(state.loaded() ? "Stories: " + state.stories().size() : "Loading...");
    error.show(state.error());
    stories.show(
        state.stories(),
        state.loaded() ? "There are no stories to show." : "",
        story ->
            Ui.column(
                3, Ui.heading(story.title()), Ui.text(story.summary()), Ui.address(story.url())));
  }
}
