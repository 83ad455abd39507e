package dev.ductile.samples.comments;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.samples.comments.CommentEffects.INTERVAL;

import dev.ductile.Store;
import dev.ductile.Subscription;
import dev.ductile.effects.Effects;
import dev.ductile.test.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommentEffectsTest {
  private static final Comment MINE = new Comment("me", "hi");
  private static final Comment THEIRS = new Comment("you", "hello");

  private final List<CompletableFuture<List<Comment>>> polls = new ArrayList<>();
  private final List<CompletableFuture<Comment>> posts = new ArrayList<>();
  private final VirtualTime time = new VirtualTime();
  private final Effects<Comments, CommentsAction> effects = Effects.create(time);
  private final Store<Comments, CommentsAction> store =
      Store.builder(CommentsReducer.INSTANCE, Comments.NONE).enhancer(effects).build();
  private final Subscription firstPolling =
      new CommentEffects(() -> request(polls), comment -> request(posts), time)
          .start(effects, store);

  private static <T> CompletableFuture<T> request(List<CompletableFuture<T>> requests) {
    var reply = new CompletableFuture<T>();
    requests.add(reply);
    return reply;
  }

  private CompletableFuture<Comment> submit() {
    store.dispatch(CommentsActions.submitComment(MINE));
    time.advance(Duration.ZERO);
    return posts.get(posts.size() - 1);
  }

  private void postSuccessfully(int times) {
    for (int i = 0; i < times; i++) {
      submit().complete(MINE);
      time.advance(Duration.ZERO);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void oneRoundOfPollingGoesOnAfterEachAnswerGoodOrBad(int posted) {
    postSuccessfully(posted);
    polls.get(posted).completeExceptionally(new IOException());
    assertThat(store.getState().error()).contains("Cannot load comments.");
    time.advance(INTERVAL.minusMillis(1));
    assertThat(polls).hasSize(posted + 1);
    time.advance(Duration.ofMillis(1));
    polls.get(posted + 1).complete(List.of(THEIRS));
    assertThat(store.getState())
        .isEqualTo(new Comments(true, List.of(THEIRS), List.of(), List.of(), null));
    time.advance(INTERVAL);
    assertThat(polls).hasSize(posted + 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void pollThatBeganBeforeAPostCannotRemoveItsComment(int postedBefore) {
    postSuccessfully(postedBefore);
    submit().complete(MINE);
    polls.get(postedBefore).complete(List.of());
    assertThat(store.getState().all()).contains(MINE);
    time.advance(Duration.ZERO);
    polls.get(postedBefore + 1).complete(List.of(THEIRS, MINE));
    assertThat(store.getState().all()).containsExactly(THEIRS, MINE).inOrder();
  }

  @Test
  void failedPostKeepsItsTextAndLeavesThePollingAlone() {
    submit().completeExceptionally(new IOException());
    time.advance(Duration.ZERO);
    polls.get(0).complete(List.of(THEIRS));
    assertThat(store.getState().all()).containsExactly(THEIRS);
    assertThat(store.getState().failed())
        .containsExactly(CommentsActions.postFailed(MINE, "The request failed with IOException."));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void closingEndsThePolling(int posted) {
    postSuccessfully(posted);
    polls.get(posted).complete(List.of());
    assertThat(time.pending()).isEqualTo(1);
    firstPolling.close();
    effects.close();
    assertThat(time.pending()).isEqualTo(0);
  }
}
