package dev.ductile.samples.topstories;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Draftable
record TopStories(boolean loaded, List<Story> stories, @Nullable String error) {
  @InitialState static final TopStories NOT_LOADED = new TopStories(false, List.of(), null);

  @Action
  record GetTopStories() {}

  @Action
  record GetTopStoriesSuccess(List<Story> stories) {}

  @Action
  record GetTopStoriesFailure(String error) {}

  @Reduces
  static void on(TopStoriesDraft news, GetTopStories action) {
    news.loaded(false).error(null);
  }

  @Reduces
  static void on(TopStoriesDraft news, GetTopStoriesSuccess action) {
    news.loaded(true).stories(action.stories()).error(null);
  }

  @Reduces
  static void on(TopStoriesDraft news, GetTopStoriesFailure action) {
    news.loaded(true).error(action.error());
  }
}
