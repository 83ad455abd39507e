package dev.ductile.samples.posts;

import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import org.jspecify.annotations.Nullable;

/** Which requests are under way, and what went wrong last. */
@Draftable
record Requests(boolean loading, boolean saving, @Nullable String error) {
  static final Requests IDLE = new Requests(false, false, null);

  @Reduces
  static void on(RequestsDraft requests, PostAction.FetchPosts action) {
    requests.loading(true).error(null);
  }

  @Reduces
  static void on(RequestsDraft requests, PostAction.FetchPostsSuccess action) {
    requests.loading(false);
  }

  @Reduces
  static void on(RequestsDraft requests, PostAction.FetchPostsFailure action) {
    requests.loading(false).error("Cannot load the posts. " + action.reason());
  }

  @Reduces({PostAction.CreatePost.class, PostAction.UpdatePost.class})
  static void startSaving(RequestsDraft requests) {
    requests.saving(true).error(null);
  }

  @Reduces
  static void on(RequestsDraft requests, PostAction.Saved action) {
    requests.saving(false).error(null);
  }

  @Reduces
  static void on(RequestsDraft requests, PostAction.SavePostFailure action) {
    requests.saving(false).error("The post was not saved. " + action.reason());
  }
}
