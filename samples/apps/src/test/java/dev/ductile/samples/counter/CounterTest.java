package dev.ductile.samples.counter;

import dev.ductile.samples.Window;
import dev.ductile.test.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class CounterTest {
  @Test
  void reducerCountsFromZeroAndAppendsArticles() {
    Scenario.given(PageReducer.INSTANCE, PageReducer.initialState())
        .when(
            CounterActions.decrement(),
            ArticleActions.addArticle("a", 7),
            ArticleActions.addArticle("b", 3))
        .thenState(
            new Page(
                new Counter(-1),
                List.of(new Articles.Article("a", 7), new Articles.Article("b", 3))));
  }

  @Test
  void windowCountsAndAddsArticlesThatHaveATitle() {
    try (var window = new Window(new CounterApp())) {
      window
          .shows("count", "0")
          .click("Increment")
          .click("Increment")
          .click("Decrement")
          .shows("count", "1");
      window
          .click("Add article")
          .type("Title", Window.MARKUP)
          .click("Add article")
          .shows("Title", "");
      window
          .type("Title", "Second")
          .click("Add article")
          .shows("articles", Window.MARKUP, "#1", "Second", "#2");
    }
  }
}
