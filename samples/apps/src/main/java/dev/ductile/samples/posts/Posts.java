package dev.ductile.samples.posts;

import dev.ductile.Reduces;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class Posts {
  private Posts() {}

  @Reduces(extra = true)
  static List<Post> replace(List<Post> posts, PostAction.FetchPostsSuccess action) {
    return action.posts();
  }

  /** A fetch may have brought a new post already, so even that one may replace instead of add. */
  @Reduces(extra = true)
  static List<Post> put(List<Post> posts, PostAction.Saved action) {
    Map<Integer, Post> byId = new LinkedHashMap<>();
    posts.forEach(post -> byId.put(post.id(), post));
    byId.put(action.post().id(), action.post());
    return List.copyOf(byId.values());
  }
}
