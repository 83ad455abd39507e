package dev.ductile.samples.comments;

import dev.ductile.AsyncAction;
import dev.ductile.Dispatcher;
import dev.ductile.Middleware;
import dev.ductile.Store;
import dev.ductile.Subscription;
import dev.ductile.samples.http.JsonClient;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;

/** Keeps the store and the server in step: it posts each submitted comment, and polls. */
final class CommentSync implements Middleware<Comments, CommentAction>, Subscription {
  private static final String PATH = "/api/comments";
  private static final Duration INTERVAL = Duration.ofSeconds(2);

  private final JsonClient client;
  private final AtomicReference<Subscription> polling = new AtomicReference<>(() -> {});
  private volatile boolean closed;

  CommentSync(JsonClient client) {
    this.client = client;
  }

  @Override
  public void handle(
      Store<Comments, CommentAction> store, CommentAction action, Dispatcher<CommentAction> next) {
    next.dispatch(action);
    if (action instanceof CommentAction.SubmitComment submit) {
      Comment comment = new Comment(submit.author(), submit.text());
      AsyncAction.of(
              store,
              CommentActions::commentPosted,
              failure -> CommentActions.postFailed(comment, JsonClient.describe(failure)))
          .start(() -> client.post(PATH, comment));
    } else if (action instanceof CommentAction.CommentPosted) {
      // A poll that began before the post would come back without the comment.
      poll(store);
    }
  }

  /** Starts polling afresh. */
  void poll(Dispatcher<CommentAction> store) {
    Subscription started =
        AsyncAction.of(
                store,
                CommentActions::receiveComments,
                failure -> CommentActions.pollFailed(JsonClient.describe(failure)))
            .poll(INTERVAL, () -> client.getList(PATH, Comment[].class));
    polling.getAndSet(started).close();
    if (closed) {
      started.close();
    }
  }

  @Override
  public void close() {
    closed = true;
    polling.getAndSet(() -> {}).close();
  }
}
