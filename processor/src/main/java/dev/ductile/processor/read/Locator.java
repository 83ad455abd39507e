package dev.ductile.processor.read;

import dev.ductile.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Finds the element that a diagnostic is shown on. */
final class Locator {
  private Locator() {}

  /** Returns the declaration, or the nearest thing to it whose line the compiler knows. */
  static Element find(Site site, TypeElement type, Elements elements) {
    boolean isEclipse = Mirrors.isFromEclipse(type);
    List<Element> matches = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      // javac knows the line of a component's field, but not always of the component.
      boolean rightKind =
          site.kind() == Site.Kind.METHOD
              ? member.getKind() == ElementKind.METHOD
              : member.getKind().isField();
      if (rightKind && member.getSimpleName().contentEquals(site.member())) {
        matches.add(member);
      }
    }
    if (site.ordinal() < matches.size() && !(isEclipse && site.kind() == Site.Kind.COMPONENT)) {
      Element member = matches.get(site.ordinal());
      if (!(member instanceof ExecutableElement method)
          || elements.recordComponentFor(method) == null) {
        return member;
      }
    }
    return isEclipse ? besideRecord(type) : type;
  }

  /** The Eclipse compiler gives no line for a record, so a member or an outer type stands in. */
  private static Element besideRecord(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return type;
    }
    for (Element member : type.getEnclosedElements()) {
      if (Mirrors.has(member, Mirrors.REDUCES)
          || Mirrors.has(member, Mirrors.INITIAL_STATE)
          || GroupReader.isActionMethod(member, type)) {
        return member;
      }
    }
    return type.getEnclosingElement() instanceof TypeElement outer ? besideRecord(outer) : type;
  }
}
