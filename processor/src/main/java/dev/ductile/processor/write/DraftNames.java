package dev.ductile.processor.write;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables of one draft. The components have the first choice. */
final class DraftNames {
  final Identifiers identifiers = new Identifiers();
  final String scope;
  final String built;
  final String changed;
  final String base;
  final String recipe;
  final String draft;
  final String value;
  private final Map<String, String> values = new HashMap<>();

  DraftNames(Plan.Draft plan) {
    List.of("Objects", "Double").forEach(identifiers::reserve);
    for (Plan.Field field : plan.fields()) {
      for (Plan.Drafted each = field.drafted(); each != null; each = each.element()) {
        if (each.kind() == Plan.Drafted.Kind.RECORD) {
          identifiers.avoid(each.draft().name());
        }
      }
    }
    for (Plan.Field field : plan.fields()) {
      values.put(field.component().name(), identifiers.allocate(field.component().name()));
    }
    scope = identifiers.allocate("scope");
    built = identifiers.allocate("built");
    changed = identifiers.allocate("changed");
    base = identifiers.allocate("base");
    recipe = identifiers.allocate("recipe");
    draft = identifiers.allocate("draft");
    value = identifiers.allocate("value");
  }

  /** Returns the field that holds a component. */
  String valueOf(Constructor.Component component) {
    return requireNonNull(values.get(component.name()));
  }
}
