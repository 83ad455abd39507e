package dev.ductile.samples.counter;

import static java.util.stream.Collectors.joining;

import dev.ductile.Store;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

public final class CounterApp implements SampleApp {
  @Override
  public String name() {
    return "counter";
  }

  @Override
  public String summary() {
    return "a counter, and a list of articles beside it";
  }

  @Override
  public List<String> demo() {
    return List.of("inc", "inc", "dec", "add Hello");
  }

  @Override
  public Frontends start(AppContext context) {
    var store =
        context.build(
            Store.builder(PageReducer.INSTANCE, PageReducer.initialState()), PageReducer.catalog());
    return new Frontends(() -> window(store), terminal -> terminal(store, terminal));
  }

  private static void addArticle(Store<Page, PageAction> store, String title) {
    ArticleActions.bind(store).addArticle(title, Articles.nextId(store.getState().articles()));
  }

  private static JComponent window(Store<Page, PageAction> store) {
    var counter = CounterActions.bind(store);
    var view =
        new CounterView(counter::increment, counter::decrement, title -> addArticle(store, title));
    store.select(page -> page.counter().value(), SwingUtilities::invokeLater, view::showCount);
    store.select(Page::articles, SwingUtilities::invokeLater, view::showArticles);
    return view.page;
  }

  private static void terminal(Store<Page, PageAction> store, Terminal terminal) {
    var counter = CounterActions.bind(store);
    terminal.command("inc", counter::increment);
    terminal.command("dec", counter::decrement);
    terminal.command(
        "add",
        List.of("TITLE"),
        fields -> addArticle(store, Terminal.required(fields.get(0), "title")));
    terminal.show(
        store,
        page ->
            "Count: "
                + page.counter().value()
                + page.articles().stream()
                    .map(article -> "\n#" + article.id() + " " + article.title())
                    .collect(joining()));
  }
}
