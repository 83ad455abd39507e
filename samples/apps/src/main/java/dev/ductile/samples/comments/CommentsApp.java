package dev.ductile.samples.comments;

import dev.ductile.Store;
import dev.ductile.effects.Effects;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Executors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

public final class CommentsApp implements SampleApp {
  private static final String PATH = "/api/comments";

  @Override
  public String name() {
    return "comments";
  }

  @Override
  public String summary() {
    return "a comment box that posts and polls";
  }

  @Override
  public List<String> demo() {
    return List.of("post Demo | First!");
  }

  @Override
  public Frontends start(AppContext context) {
    var client = context.client();
    var scheduler = Executors.newSingleThreadScheduledExecutor();
    context.closeAtEnd(scheduler::shutdown);
    Effects<Comments, CommentsAction> effects = Effects.create(scheduler);
    context.closeAtEnd(effects::close);
    var store =
        context.build(
            Store.builder(CommentsReducer.INSTANCE, CommentsReducer.initialState())
                .enhancer(effects),
            CommentsReducer.catalog());
    var sync =
        new CommentEffects(
            () -> client.getList(PATH, Comment[].class), own -> client.post(PATH, own), scheduler);
    context.closeAtEnd(sync.start(effects, store));
    return new Frontends(() -> window(store), terminal -> terminal(store, terminal));
  }

  private static void retry(CommentsActions.Bound actions, Comment comment) {
    actions.discardFailed(comment);
    actions.submitComment(comment);
  }

  private static JComponent window(Store<Comments, CommentsAction> store) {
    var actions = CommentsActions.bind(store);
    var view =
        new CommentsView(
            actions::submitComment, comment -> retry(actions, comment), actions::discardFailed);
    store.select(state -> state, SwingUtilities::invokeLater, view::show);
    return view.page;
  }

  private static void terminal(Store<Comments, CommentsAction> store, Terminal terminal) {
    var actions = CommentsActions.bind(store);
    terminal.command(
        "post",
        List.of("AUTHOR", "TEXT"),
        fields ->
            actions.submitComment(
                new Comment(
                    Terminal.required(fields.get(0), "author"),
                    Terminal.required(fields.get(1), "text"))));
    terminal.command(
        "retry",
        () -> store.getState().failed().forEach(failure -> retry(actions, failure.comment())));
    terminal.show(
        store, CommentsApp::asText, state -> !state.loaded() || !state.sending().isEmpty());
  }

  private static String asText(Comments state) {
    StringJoiner text =
        new StringJoiner("\n")
            .add(state.loaded() ? "Comments: " + state.all().size() : "Loading...");
    state.all().forEach(comment -> text.add("  " + comment.author() + ": " + comment.text()));
    state
        .failed()
        .forEach(
            failure ->
                text.add("Not posted: \"" + failure.comment().text() + "\". " + failure.reason()));
    return (state.error() == null ? text : text.add(state.error())).toString();
  }
}
