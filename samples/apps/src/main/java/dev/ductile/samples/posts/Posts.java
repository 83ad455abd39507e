package dev.ductile.samples.posts;

import dev.ductile.Reduces;
import dev.ductile.draft.Drafts;
import java.util.List;

final class Posts {
  private Posts() {}

  @Reduces(extra = true)
  static List<Post> replace(List<Post> posts, PostAction.FetchPostsSuccess action) {
    return action.posts();
  }

  /** A fetch may have brought a new post already, so even that one may replace instead of add. */
  @Reduces(extra = true)
  static List<Post> put(List<Post> posts, PostAction.Saved action) {
    Post saved = action.post();
    int at = posts.stream().map(Post::id).toList().indexOf(saved.id());
    return Drafts.editList(posts, at < 0 ? all -> all.add(saved) : all -> all.set(at, saved));
  }
}
