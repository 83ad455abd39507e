package dev.ductile.samples.posts;

import dev.ductile.Action;
import dev.ductile.Reduces;

/** The post in the form. It stays there until the server has it. */
final class Draft {
  @Action
  record NewPost() {}

  @Action
  record EditPost(Post post) {}

  @Action
  record ChangeDraft(String title, String body) {}

  private Draft() {}

  @Reduces
  static Post on(Post draft, NewPost action) {
    return Post.BLANK;
  }

  @Reduces
  static Post on(Post draft, EditPost action) {
    return action.post();
  }

  @Reduces
  static Post on(Post draft, ChangeDraft action) {
    return new Post(draft.id(), action.title(), action.body());
  }

  @Reduces(extra = true)
  static Post on(Post draft, PostAction.Saved action) {
    return Post.BLANK;
  }
}
