package dev.ductile.samples.posts;

import dev.ductile.Reduces;

/** The post in the form. It stays there until the server has it. */
final class Draft {
  private Draft() {}

  @Reduces
  static Post on(Post draft, DraftAction.NewPost action) {
    return Post.BLANK;
  }

  @Reduces
  static Post on(Post draft, DraftAction.EditPost action) {
    return action.post();
  }

  @Reduces
  static void on(PostDraft draft, DraftAction.ChangeDraft action) {
    draft.title(action.title()).body(action.body());
  }

  @Reduces(extra = true)
  static Post on(Post draft, PostAction.Saved action) {
    return Post.BLANK;
  }
}
