package dev.ductile.samples.posts;

import dev.ductile.Store;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import dev.ductile.swing.SwingBindings;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javax.swing.JComponent;

public final class PostsApp implements SampleApp {
  @Override
  public String name() {
    return "posts";
  }

  @Override
  public String summary() {
    return "posts on a REST server, by thunks";
  }

  @Override
  public List<String> demo() {
    return List.of("new A third post | Its body", "edit 3 | The third post | A better body");
  }

  @Override
  public Frontends start(AppContext context) {
    var store =
        context.build(Store.builder(BlogReducer.INSTANCE, Blog.PRELOADED), BlogReducer.catalog());
    var thunks = new PostThunks(context.client(), store);
    store.run(thunks.fetchPosts());
    return new Frontends(
        () -> window(store, thunks), terminal -> terminal(store, thunks, terminal));
  }

  private static void save(Store<Blog, BlogAction> store, PostThunks thunks) {
    // A second click can come before the view has disabled its button.
    if (!store.getState().requests().saving()) {
      store.run(thunks.saveDraft());
    }
  }

  private static JComponent window(Store<Blog, BlogAction> store, PostThunks thunks) {
    var bind = SwingBindings.of(store);
    var draft = DraftActions.bind(bind);
    var view =
        new PostsView(
            () -> store.run(thunks.fetchPosts()),
            draft::newPost,
            draft::editPost,
            () -> save(store, thunks));
    bind.text(view.title.input(), blog -> blog.draft().title(), DraftActions::changeTitle);
    bind.text(view.body.input(), blog -> blog.draft().body(), DraftActions::changeBody);
    bind.value(Blog::posts, view::showPosts);
    bind.value(Blog::draft, view::showDraft);
    bind.value(Blog::requests, view::showRequests);

    return view.page;
  }

  private static void terminal(
      Store<Blog, BlogAction> store, PostThunks thunks, Terminal terminal) {
    Consumer<Post> write =
        post -> {
          Terminal.required(post.title(), "title");
          DraftActions.bind(store).editPost(post);
          save(store, thunks);
        };
    terminal.command("refresh", () -> store.run(thunks.fetchPosts()));
    terminal.command(
        "new",
        List.of("TITLE", "BODY"),
        fields -> write.accept(new Post(0, fields.get(0), fields.get(1))));
    terminal.command(
        "edit",
        List.of("ID", "TITLE", "BODY"),
        fields ->
            write.accept(
                new Post(idOf(fields.get(0), store.getState()), fields.get(1), fields.get(2))));
    terminal.command("retry", () -> write.accept(store.getState().draft()));
    terminal.show(
        store, PostsApp::asText, blog -> blog.requests().loading() || blog.requests().saving());
  }

  private static int idOf(String typed, Blog blog) {
    return blog.posts().stream()
        .map(Post::id)
        .filter(id -> id.toString().equals(typed))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no post " + typed + "."));
  }

  private static String asText(Blog blog) {
    StringJoiner text = new StringJoiner("\n").add("Posts: " + blog.posts().size());
    blog.posts()
        .forEach(post -> text.add("  " + post.id() + ". " + post.title() + ": " + post.body()));
    return (blog.requests().error() == null ? text : text.add(blog.requests().error())).toString();
  }
}
