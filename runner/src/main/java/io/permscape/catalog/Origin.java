package io.permscape.catalog;

import io.permscape.programs.ProgramExtension;
import java.lang.reflect.Constructor;

/** Where the instances of an extension come from. */
public sealed interface Origin {
  /** Returns what its author knows it as. */
  String inWords();

  /** A Java class. */
  record OfClass(Constructor<?> constructor) implements Origin {
    @Override
    public String inWords() {
      return constructor.getDeclaringClass().getName();
    }
  }

  /** A program's declaration. */
  record OfProgram(ProgramExtension extension) implements Origin {
    @Override
    public String inWords() {
      return "the program's " + extension.kind();
    }
  }
}
