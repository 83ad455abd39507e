package dev.ductile.samples.posts;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Reduces;

/** The post in the form. It stays there until the server has it. */
@ActionGroup(parent = BlogAction.class)
final class Draft {
  private Draft() {}

  @Action
  static Post newPost(Post draft) {
    return Post.BLANK;
  }

  @Action
  static Post editPost(Post draft, Post post) {
    return post;
  }

  @Action
  static void changeTitle(PostDraft draft, String title) {
    draft.title(title);
  }

  @Action
  static void changeBody(PostDraft draft, String body) {
    draft.body(body);
  }

  @Reduces(extra = true)
  static Post on(Post draft, PostAction.Saved action) {
    return Post.BLANK;
  }
}
