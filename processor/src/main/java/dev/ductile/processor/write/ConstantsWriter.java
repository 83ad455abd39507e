package dev.ductile.processor.write;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Plan;
import javax.lang.model.element.Modifier;

/** Writes a home's {@code ActionTypes} class. */
public final class ConstantsWriter {
  private final Plan.Constants plan;
  private final JavaTypes types;

  public ConstantsWriter(Plan.Constants plan, JavaTypes types) {
    this.plan = plan;
    this.types = types;
  }

  public TypeSpec.Builder write() {
    TypeSpec.Builder type = JavaTypes.finalClass(plan);
    type.addJavadoc(
        "The type strings of the actions of {@link $T}.\n", JavaTypes.link(plan.origin()));
    Identifiers identifiers = new Identifiers();
    for (Plan.Entry entry : plan.entries()) {
      identifiers.reserve(entry.constant());
      type.addField(
          FieldSpec.builder(
                  String.class, entry.constant(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
              .addJavadoc("The type of {@link $T}.\n", JavaTypes.link(entry.action()))
              .initializer("$L", Literals.typeString(entry))
              .build());
    }
    String field = identifiers.allocate("CATALOG");
    CatalogWriter catalog = new CatalogWriter(types, plan.actionType(), field);
    type.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    type.addMethod(
        MethodSpec.methodBuilder("typeOf")
            .addJavadoc(
                "Returns an action's type string.\n\n@param action one of these actions\n@return its constant\n@throws IllegalArgumentException if it is not one of these actions\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(String.class)
            .addParameter(types.of(plan.actionType()), "action")
            .addCode("return $L.typeOf(action);\n", field)
            .build());
    type.addMethod(
        catalog
            .accessor()
            .addJavadoc("{@return each type string and its record class, in declaration order}\n")
            .build());
    catalog.addField(type, plan.entries(), Plan.Entry::constant);
    return type;
  }
}
