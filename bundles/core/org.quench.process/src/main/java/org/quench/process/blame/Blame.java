package org.quench.process.blame;

/** Says where a component threw, in one line instead of a stack trace. */
public final class Blame {
  private Blame() {}

  /** As {@link #describe}, for a message that has not named the culprit. */
  public static String sentence(Throwable thrown) {
    return describe(thrown)
        .replaceFirst("^its ", "A component's ")
        .replaceFirst("^it ", "A component ");
  }

  /** What was thrown, and the innermost line outside the JDK, the API and the process. */
  public static String describe(Throwable wrapped) {
    Throwable cause = wrapped.getCause();
    boolean isWrapper =
        wrapped instanceof ExceptionInInitializerError
            || wrapped instanceof ReflectiveOperationException;
    if (isWrapper && cause != null) {
      return describe(cause);
    }
    if (wrapped instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
      return "it needs the class "
          + String.valueOf(wrapped.getMessage()).replace('/', '.')
          + ". Its bundle must import that package, and another must export it.";
    }
    if (wrapped instanceof NoClassDefFoundError && cause != null) {
      return "its static initialiser failed. " + cause.getMessage();
    }
    for (StackTraceElement frame : wrapped.getStackTrace()) {
      if (!frame
          .getClassName()
          .matches("(java|jdk|sun|org\\.quench\\.(api|process\\.internal))\\..*")) {
        return frame.getFileName() + ", line " + frame.getLineNumber() + " threw " + wrapped;
      }
    }
    return "it threw " + wrapped;
  }
}
