package dev.ductile.samples.comments;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.FakeServer;
import dev.ductile.samples.Window;
import dev.ductile.samples.http.SampleServer;
import dev.ductile.test.Scenario;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommentsTest {
  private static final Comment MINE = new Comment("me", "hi");
  private static final Comment THEIRS = new Comment("you", "hello");

  private final FakeServer server = new FakeServer();

  @AfterEach
  void stopServer() {
    server.close();
  }

  @Test
  void submitAppendsAtOnceAndReceiveReplaces() {
    Scenario.given(CommentsReducer.INSTANCE, Comments.NONE)
        .when(CommentsActions.submitComment(MINE), CommentsActions.receiveComments(List.of(THEIRS)))
        .thenState(new Comments(true, List.of(THEIRS, MINE), List.of(MINE), List.of(), null))
        .when(CommentsActions.commentPosted(MINE), CommentsActions.receiveComments(List.of(THEIRS)))
        .thenState(new Comments(true, List.of(THEIRS), List.of(), List.of(), null));
  }

  @Test
  void failedRepeatLeavesTheEarlierCommentAndEachFailureIsDiscardedOnItsOwn() {
    var failure = new CommentsAction.PostFailed(MINE, "down");
    var submit = CommentsActions.submitComment(MINE);
    List<Comment> stored = List.of(MINE, THEIRS);
    Scenario.given(CommentsReducer.INSTANCE, Comments.NONE)
        .when(CommentsActions.receiveComments(stored), submit, submit, failure, failure)
        .thenState(new Comments(true, stored, List.of(), List.of(failure, failure), null))
        .when(CommentsActions.discardFailed(MINE))
        .thenState(new Comments(true, stored, List.of(), List.of(failure), null))
        .when(CommentsActions.discardFailed(THEIRS))
        .thenUnchanged();
  }

  @Test
  void twoWindowsOnOneServerSeeEachOthersComments() {
    try (var shared = SampleServer.start();
        var first = new Window(new CommentsApp(), "--server", shared.url().toString());
        var second = new Window(new CommentsApp(), "--server", shared.url().toString())) {
      second.mentions("comments", "Welcome");
      first.type("Author", "me").type("Text", Window.MARKUP).click("Post").shows("Text", "");
      first.mentions("comments", "me, " + Window.MARKUP);
      second.type("Author", "you").type("Text", "hello").click("Post");
      second.mentions("comments", "me, " + Window.MARKUP + ", you, hello");
      first.type("Text", "bye").click("Post").mentions("comments", "you, hello, me, bye");
    }
  }

  @Test
  void commentShowsWhileItsPostIsUnderWay() {
    try (var window = new Window(new CommentsApp(), "--server", server.url())) {
      window.shows("comments", "No comments yet.");
      server.hold();
      server.answer("[{'id':1,'author':'me','text':'hi'}]");
      window
          .type("Author", "me")
          .type("Text", "hi")
          .click("Post")
          .shows("comments", "me (sending)", "hi");
      server.release();
      window.shows("comments", "me", "hi");
      assertThat(server.requests)
          .contains("POST /api/comments {\"author\":\"me\",\"text\":\"hi\"}");
    }
  }

  @Test
  void failedPostKeepsItsTextAndCanBeRetried() {
    server.answer(FakeServer.Fault.ERROR);
    try (var window = new Window(new CommentsApp(), "--server", server.url())) {
      window.type("Author", "me").type("Text", "hi").click("Post");
      window.shows("comments", "me", "hi", "Not posted. The server had an error (HTTP 500).");
      server.answer("[{'author':'me','text':'hi'}]");
      window.click("Retry").shows("comments", "me", "hi").shows("error");
    }
  }

  @ParameterizedTest
  @EnumSource
  void failedPollIsShown(FakeServer.Fault fault) {
    server.answer(fault);
    try (var window = new Window(new CommentsApp(), "--server", server.url())) {
      window.mentions("error", fault.message);
    }
  }
}
