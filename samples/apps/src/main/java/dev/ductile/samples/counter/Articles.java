package dev.ductile.samples.counter;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.List;
import java.util.stream.Stream;

final class Articles {
  record Article(String title, int id) {}

  @InitialState static final List<Article> NONE = List.of();

  private Articles() {}

  @Reduces
  static List<Article> add(List<Article> articles, ArticleAction.AddArticle action) {
    return Stream.concat(articles.stream(), Stream.of(new Article(action.title(), action.id())))
        .toList();
  }

  static int nextId(List<Article> articles) {
    return articles.stream().mapToInt(Article::id).max().orElse(0) + 1;
  }
}
