package dev.ductile.samples.posts;

import dev.ductile.Slice;
import java.util.List;

record Blog(
    @Slice(Posts.class) List<Post> posts,
    @Slice(Draft.class) Post draft,
    @Slice Requests requests) {
  /** What the app shows before the server has answered, as a cache would provide it. */
  static final Blog PRELOADED =
      new Blog(
          List.of(
              new Post(
                  1,
                  "Hello, Ductile",
                  "This copy was preloaded, and the server's will replace it.")),
          Post.BLANK,
          Requests.IDLE);
}
