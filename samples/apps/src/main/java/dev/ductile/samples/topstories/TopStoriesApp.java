package dev.ductile.samples.topstories;

import dev.ductile.AsyncAction;
import dev.ductile.StateSource;
import dev.ductile.Store;
import dev.ductile.samples.http.JsonClient;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import java.net.URI;
import java.util.List;
import java.util.StringJoiner;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

public final class TopStoriesApp implements SampleApp {
  private final URI service;

  public TopStoriesApp() {
    this(NewsService.NEW_YORK_TIMES);
  }

  TopStoriesApp(URI service) {
    this.service = service;
  }

  @Override
  public String name() {
    return "topstories";
  }

  @Override
  public String summary() {
    return "news from the New York Times if NYT_API_KEY is set, else sample stories";
  }

  @Override
  public List<String> demo() {
    return List.of("reload");
  }

  @Override
  public Frontends start(AppContext context) {
    var store =
        context.build(
            Store.builder(TopStoriesReducer.strict(), TopStoriesReducer.initialState()),
            TopStoriesReducer.catalog());
    var news = new NewsService(context, service);
    AsyncAction<List<Story>> load =
        AsyncAction.of(
            store,
            TopStoriesActions.getTopStories(),
            TopStoriesActions::getTopStoriesSuccess,
            failure ->
                TopStoriesActions.getTopStoriesFailure(
                    "Cannot load the stories. " + JsonClient.describe(failure)));
    Runnable reload = () -> load.startLatest(news::topStories);
    reload.run();
    return new Frontends(
        () -> window(store, reload), terminal -> terminal(store, reload, terminal));
  }

  private static JComponent window(StateSource<TopStories> store, Runnable reload) {
    var view = new TopStoriesView(reload);
    store.select(state -> state, SwingUtilities::invokeLater, view::show);
    return view.page;
  }

  private static void terminal(StateSource<TopStories> store, Runnable reload, Terminal terminal) {
    terminal.command("reload", reload);
    terminal.show(store, TopStoriesApp::asText, state -> !state.loaded());
  }

  private static String asText(TopStories state) {
    if (!state.loaded()) {
      return "Loading...";
    }
    StringJoiner text = new StringJoiner("\n").add("Stories: " + state.stories().size());
    state
        .stories()
        .forEach(
            story ->
                text.add("  " + story.title())
                    .add("    " + story.summary())
                    .add("    " + story.url()));
    return (state.error() == null ? text : text.add(state.error())).toString();
  }
}
