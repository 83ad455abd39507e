package dev.ductile.samples.topstories;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.FakeServer;
import dev.ductile.samples.Window;
import dev.ductile.test.Scenario;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TopStoriesTest {
  private static final String ONE_STORY =
      "{'results':[{'title':'<html><b>x','abstract':null,'url':'u','byline':''},{'title':''}]}";
  private static final Map<String, String> WITH_KEY = Map.of("NYT_API_KEY", "s3cret key");

  private final FakeServer server = new FakeServer();
  private final TopStoriesApp app = new TopStoriesApp(URI.create(server.url()));

  @AfterEach
  void stopServer() {
    server.close();
  }

  @Test
  void successAndFailureBothEndLoadingAndStrangersAreRefused() {
    record Stranger() {}
    List<Story> stories = List.of(new Story("t", "a", "u"));
    var start =
        Scenario.given(TopStoriesReducer.strict(), TopStoriesReducer.initialState())
            .thenState(new TopStories(false, List.of(), null));
    start
        .when(TopStoriesActions.getTopStoriesSuccess(stories))
        .thenState(new TopStories(true, stories, null));
    start
        .when(TopStoriesActions.getTopStoriesFailure("down"))
        .thenState(new TopStories(true, List.of(), "down"));
    assertThat(start.when(new Stranger()).thenThrows(IllegalArgumentException.class))
        .hasMessageThat()
        .isEqualTo("There is no action matching Stranger.");
  }

  @Test
  void withoutAKeyItReadsTheEmbeddedServer() {
    try (var window = new Window(app)) {
      window.shows("status", "Stories: 4").mentions("stories", "Set NYT_API_KEY");
      assertThat(server.requests).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void failureIsShownWithoutTheKeyAndReloadRecovers(FakeServer.Fault fault) {
    server.answer(fault);
    try (var window = new Window(app, WITH_KEY, "--demo")) {
      window.mentions("error", fault.message).shows("status", "Stories: 0");
      server.answer(ONE_STORY);
      window.click("Reload").shows("stories", Window.MARKUP, "", "u").shows("error");
      assertThat(server.requests.get(0))
          .isEqualTo("GET /svc/topstories/v2/home.json?api-key=s3cret+key ");
      assertThat(window.printed()).contains("GET_TOP_STORIES_FAILURE");
      assertThat(window.printed()).doesNotContain("s3cret");
    }
  }

  @Test
  void keyIsNotSentToAnotherServer() {
    server.answer(ONE_STORY);
    try (var window = new Window(app, WITH_KEY, "--server", server.url())) {
      window.shows("status", "Stories: 1");
      assertThat(server.requests).containsExactly("GET /svc/topstories/v2/home.json ");
    }
  }

  @Test
  void windowWorksWhileTheServerStallsAndThenSaysSo() {
    server.hold();
    try (var window = new Window(app, "--server", server.url())) {
      window.shows("status", "Loading...").click("Reload").mentions("error", "took too long");
    }
  }

  @Test
  void serverThatIsDownIsShown() {
    String url = server.url();
    server.close();
    try (var window = new Window(app, "--server", url)) {
      window.mentions("error", "cannot be reached");
    }
  }
}
