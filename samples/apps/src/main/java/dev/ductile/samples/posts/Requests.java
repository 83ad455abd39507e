package dev.ductile.samples.posts;

import dev.ductile.Reduces;
import org.jspecify.annotations.Nullable;

/** Which requests are under way, and what went wrong last. */
record Requests(boolean loading, boolean saving, @Nullable String error) {
  static final Requests IDLE = new Requests(false, false, null);

  @Reduces
  Requests on(PostAction.FetchPosts action) {
    return new Requests(true, saving, null);
  }

  @Reduces
  Requests on(PostAction.FetchPostsSuccess action) {
    return new Requests(false, saving, error);
  }

  @Reduces
  Requests on(PostAction.FetchPostsFailure action) {
    return new Requests(false, saving, "Cannot load the posts. " + action.reason());
  }

  @Reduces({PostAction.CreatePost.class, PostAction.UpdatePost.class})
  Requests startSaving() {
    return new Requests(loading, true, null);
  }

  @Reduces
  Requests on(PostAction.Saved action) {
    return new Requests(loading, false, null);
  }

  @Reduces
  Requests on(PostAction.SavePostFailure action) {
    return new Requests(loading, false, "The post was not saved. " + action.reason());
  }
}
