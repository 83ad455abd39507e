package dev.ductile.processor.read;

import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Finds the classes that declarations name. */
final class Signatures {
  private Signatures() {}

  /** Looks at the fields and methods of a type, and of the types inside it. */
  static Set<TypeName> classesIn(TypeElement type, Names names) {
    TypeReader reader = new TypeReader(names, type);
    Set<TypeName> found = new HashSet<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        Set<TypeName> inside = classesIn(nested, names);
        inside.remove(names.of(nested));
        found.addAll(inside);
      } else if (member instanceof ExecutableElement method) {
        found.addAll(TypeMath.mentioned(reader.read(method.getReturnType())));
        for (VariableElement parameter : method.getParameters()) {
          found.addAll(TypeMath.mentioned(reader.read(parameter.asType())));
        }
      } else {
        found.addAll(TypeMath.mentioned(reader.read(member.asType())));
      }
    }
    return found;
  }
}
