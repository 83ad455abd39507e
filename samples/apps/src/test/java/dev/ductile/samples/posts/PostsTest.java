package dev.ductile.samples.posts;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.FakeServer;
import dev.ductile.samples.Window;
import dev.ductile.samples.http.JsonClient;
import dev.ductile.samples.http.SampleServer;
import dev.ductile.test.RecordingStore;
import dev.ductile.test.Scenario;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PostsTest {
  private static final Post FIRST = Blog.PRELOADED.posts().get(0);

  @Test
  void savedPostReplacesItsOldSelfAndEmptiesTheForm() {
    Post changed = new Post(1, "new", "text");
    Scenario.given(BlogReducer.INSTANCE, Blog.PRELOADED)
        .when(
            DraftActions.editPost(FIRST),
            DraftActions.changeTitle("new"),
            DraftActions.changeBody("text"),
            PostActions.updatePost())
        .thenState(new Blog(List.of(FIRST), changed, new Requests(false, true, null)))
        .when(PostActions.updatePostSuccess(changed))
        .thenState(new Blog(List.of(changed), Post.BLANK, Requests.IDLE));
  }

  @Test
  void createdPostIsAppendedOnceEvenIfAFetchBroughtItFirst() {
    Post created = new Post(2, "new", "text");
    Post later = new Post(3, "later", "text");
    Scenario.given(PostsReducer.INSTANCE, List.of(FIRST))
        .when(PostActions.createPostSuccess(created))
        .thenState(List.of(FIRST, created))
        .when(
            PostActions.fetchPostsSuccess(List.of(FIRST, created, later)),
            PostActions.createPostSuccess(created))
        .thenState(List.of(FIRST, created, later));
  }

  @Test
  void fetchThunkDispatchesPendingThenSuccess() {
    try (var server = SampleServer.start()) {
      var store = RecordingStore.of(BlogReducer.INSTANCE, Blog.PRELOADED);
      store.run(
          new PostThunks(new JsonClient(server.url(), JsonClient.TIMEOUT), store).fetchPosts());
      assertThat(store.await(PostAction.FetchPostsSuccess.class, Duration.ofSeconds(30)).posts())
          .hasSize(2);
      assertThat(PostActionTypes.typeOf((PostAction) store.actions().get(0)))
          .isEqualTo("FETCH_POSTS");
    }
  }

  @Test
  void createdAndEditedPostsReachTheServer() {
    try (var server = SampleServer.start();
        var window = new Window(new PostsApp(), "--server", server.url().toString())) {
      window
          .mentions("posts", "forgotten action")
          .type("Title", Window.MARKUP)
          .type("Body", "one")
          .click("Save");
      window.mentions("posts", Window.MARKUP + ", one").shows("Title", "");
      window
          .click("Edit", 2)
          .shows("Body", "one")
          .type("Body", "two")
          .click("Save")
          .mentions("posts", ", two");
      try (var other = new Window(new PostsApp(), "--server", server.url().toString())) {
        other.mentions("posts", "has no handler., " + Window.MARKUP + ", two]");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void failuresAreShownAndTheDraftSurvives(FakeServer.Fault fault) {
    try (var server = new FakeServer()) {
      server.answer(fault);
      try (var window = new Window(new PostsApp(), "--server", server.url())) {
        window.mentions("error", fault.message).shows("posts", FIRST.title(), FIRST.body());
        window
            .type("Title", "mine")
            .click("Save")
            .mentions("error", "not saved")
            .shows("Title", "mine");
        server.answer("{'id':9,'title':'mine','body':''}");
        window.click("Save").mentions("posts", "mine").shows("error");
      }
    }
  }
}
