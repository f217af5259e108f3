package org.quench.process.blame;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;

/**
 * Tells a move that an evaluator does not know from a fault in that evaluator. Both are failed
 * casts, and only the message says of what. Its words differ between JVMs, and compiled code leaves
 * it out, but only at a cast that has failed with a message before. So faults are remembered.
 */
public final class FailedCasts {
  /** For each class of evaluator, the classes of the moves with which it cast something else. */
  private static final ClassValue<Set<String>> FAULTS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(@Nullable Class<?> evaluator) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private FailedCasts() {}

  /** Whether it is the move that the evaluator could not cast. */
  public static boolean isOfMove(
      ClassCastException failure, IMoveEvaluator<?> evaluator, IMove<?> move) {
    Set<String> faults = FAULTS.get(evaluator.getClass());
    String name = move.getClass().getName();
    String message = failure.getMessage();
    if (message == null) {
      return !faults.contains(name);
    }
    boolean isOfMove = namesAsSource(message, name);
    if (!isOfMove) {
      faults.add(name);
    }
    return isOfMove;
  }

  /** A remark in brackets may name both classes again. */
  private static boolean namesAsSource(String message, String name) {
    return Pattern.compile(
            "(?<! to | to class | with |[\\w.$])" + Pattern.quote(name) + "(?![\\w.$])")
        .matcher(message.split(" \\(", 2)[0])
        .find();
  }
}
