package dev.ductile.processor.read;

import dev.ductile.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads {@code @SuppressWarnings("ductile")}. */
final class Suppressions {
  private Suppressions() {}

  /** Looks at the declaration, and at the types around it. */
  static boolean covers(Site site, Names names) {
    TypeElement type = names.element(site.type());
    for (Element member : membersOf(type)) {
      if (member.getSimpleName().contentEquals(site.member()) && isOn(member, type, names)) {
        return true;
      }
    }
    for (Element around = type;
        around instanceof TypeElement each;
        around = around.getEnclosingElement()) {
      if (isOn(each, each, names)) {
        return true;
      }
    }
    return false;
  }

  static void memorize(TypeElement type, Names names) {
    isOn(type, type, names);
    membersOf(type).forEach(member -> isOn(member, type, names));
  }

  /** A component's annotation lands on its field. */
  private static List<Element> membersOf(TypeElement type) {
    List<Element> members = new ArrayList<>(ElementFilter.fieldsIn(type.getEnclosedElements()));
    members.addAll(GroupReader.methodsOf(type));
    return members;
  }

  private static boolean isOn(Element element, TypeElement type, Names names) {
    String aspect = element.equals(type) ? "silenced" : "silenced " + element.getSimpleName();
    return names.memos.recallFlag(names.of(type), aspect, isWrittenOn(element));
  }

  private static boolean isWrittenOn(Element element) {
    AnnotationMirror mirror = Mirrors.find(element, "java.lang.SuppressWarnings");
    for (AnnotationValue value : Mirrors.elements(Mirrors.member(mirror, "value"))) {
      if ("ductile".equals(value.getValue())) {
        return true;
      }
    }
    return false;
  }
}
