package dev.ductile.samples.comments;

import static dev.ductile.samples.http.JsonClient.describe;

import dev.ductile.AsyncAction;
import dev.ductile.Dispatcher;
import dev.ductile.Subscription;
import dev.ductile.effects.Effects;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the store and the server in step: it posts each submitted comment, and polls. */
record CommentEffects(
    Supplier<CompletableFuture<List<Comment>>> load,
    Function<Comment, CompletableFuture<Comment>> post,
    ScheduledExecutorService scheduler) {
  static final Duration INTERVAL = Duration.ofSeconds(2);

  /** Returns the first polling, for the caller to close. Later ones end with the effects. */
  Subscription start(Effects<Comments, CommentsAction> effects, Dispatcher<CommentsAction> store) {
    Subscription firstPolling = poll(store);
    // A poll that began before a post would come back without its comment. So a post ends the
    // polling under way, the first by closing it and later ones by latest, and starts it afresh.
    effects
        .on(CommentsAction.SubmitComment.class)
        .onFailure((submit, cause) -> CommentsActions.postFailed(submit.comment(), describe(cause)))
        .run(
            (submit, task) ->
                post.apply(submit.comment())
                    .thenRun(firstPolling::close)
                    .thenRun(() -> task.dispatch(CommentsActions.commentPosted(submit.comment()))));
    effects
        .on(CommentsAction.CommentPosted.class)
        .latest()
        .run(
            (posted, task) -> {
              task.onCancel(poll(task)::close);
              return new CompletableFuture<Void>();
            });
    return firstPolling;
  }

  private Subscription poll(Dispatcher<CommentsAction> store) {
    return AsyncAction.of(
            store,
            CommentsActions::receiveComments,
            cause -> CommentsActions.pollFailed(describe(cause)))
        .poll(INTERVAL, scheduler, load);
  }
}
