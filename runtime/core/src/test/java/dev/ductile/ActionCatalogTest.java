package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ActionCatalogTest {
  private final ActionCatalog.Builder<Object> builder =
      ActionCatalog.builder().add("TEXT", String.class).add("NUMBER", Integer.class);

  @Test
  void mapsBothWaysInOrder() {
    ActionCatalog<Object> catalog = builder.build();
    assertThat(catalog.types()).containsExactly("TEXT", "NUMBER").inOrder();
    assertThat(catalog.classOf("NUMBER")).hasValue(Integer.class);
    assertThat(catalog.typeOf("x")).isEqualTo("TEXT");
    assertThat(catalog.indexOf(1)).isEqualTo(1);
  }

  @Test
  void knowsNothingElse() {
    ActionCatalog<Object> catalog = builder.build();
    assertThat(catalog.classOf("java.lang.String")).isEmpty();
    assertThat(catalog.indexOf(1L)).isEqualTo(-1);
    assertThat(catalog.indexOf(null)).isEqualTo(-1);
    assertThat(ActionCatalog.builder().build().indexOf("x")).isEqualTo(-1);
    assertThat(assertThrows(IllegalArgumentException.class, () -> catalog.typeOf(1L)))
        .hasMessageThat()
        .contains("java.lang.Long");
  }

  @Test
  void refusesATypeOrAClassTwice() {
    assertThrows(IllegalArgumentException.class, () -> builder.add("TEXT", Long.class));
    assertThrows(IllegalArgumentException.class, () -> builder.add("OTHER", String.class));
    assertThat(builder.build().types()).hasSize(2);
  }
}
