package dev.ductile.samples.topstories;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.List;
import org.jspecify.annotations.Nullable;

record TopStories(boolean loaded, List<Story> stories, @Nullable String error) {
  @InitialState static final TopStories NOT_LOADED = new TopStories(false, List.of(), null);

  @Action
  record GetTopStories() {}

  @Action
  record GetTopStoriesSuccess(List<Story> stories) {}

  @Action
  record GetTopStoriesFailure(String error) {}

  @Reduces
  TopStories on(GetTopStories action) {
    return new TopStories(false, stories, null);
  }

  @Reduces
  TopStories on(GetTopStoriesSuccess action) {
    return new TopStories(true, action.stories(), null);
  }

  @Reduces
  TopStories on(GetTopStoriesFailure action) {
    return new TopStories(true, stories, action.error());
  }
}
