package org.quench.problem.maxsat.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Sources;

/** Reads cnf and wcnf. Memory follows what the file holds, never what its header claims. */
final class DimacsReader {
  private static final String LITERAL = "Write a literal as 7 or -7, and end each clause with 0.";
  private static final String WEIGHT =
      "Begin each clause with a weight from 0, such as 7 or 2.5, or with h if it is hard.";

  private final ISource source;
  private final Words words;
  private final IntStream.Builder starts = IntStream.builder().add(0);
  private final IntStream.Builder literals = IntStream.builder();
  private final Weights weights = new Weights();
  private final IntStream.Builder lines = IntStream.builder();
  private final Account account;
  private Optional<Header> header = Optional.empty();
  private int clauses;
  private int literalCount;
  private int largestVariable;
  private int lineOfLargest;

  DimacsReader(ISource source, Account account) {
    this.account = account;
    this.source = source;
    words = new Words(source);
  }

  Formula read() {
    boolean more = words.next();
    if (more && words.isMark('p')) {
      header = Optional.of(Header.read(words));
      more = words.next();
    } else if (source.path().toString().matches("(?is).*\\.cnf(\\.(gz|xz|bz2))?")) {
      // Read as the newer wcnf, each clause's first literal would silently be its weight.
      throw words.fault(
          "the header is missing. Begin with \"p cnf VARIABLES CLAUSES\", or name the file .wcnf"
              + " if each clause starts with its weight.");
    }
    // SATLIB's files end in the lines "%" and "0".
    for (; more && !words.isMark('%'); more = words.next()) {
      if (!isStrayEnd()) {
        readClause();
      }
    }
    while (more && words.next()) {
      if (!words.word().equals("0")) {
        throw words.fault(
            SafeText.quoted(words.word())
                + " follows the % that ends the file. Remove one of them.");
      }
    }
    int variables = Math.max(largestVariable, header.map(Header::variables).orElse(0));
    if (variables == 0) {
      throw words.fault("there is no clause with a variable. " + WEIGHT);
    }
    header.ifPresentOrElse(
        this::doubtCounts,
        () -> account.assume("layout", "no header, so each clause begins with its weight"));
    if (header.isEmpty()
        && source.path().endsWith(Sources.STANDARD_INPUT)
        && source.text().lines().noneMatch(line -> line.startsWith("h"))) {
      // No name tells a wcnf from a cnf that has lost its header.
      account.doubt(
          Place.of(source.path()),
          "it has no header, so each clause's first number is taken for its weight. If that is a literal, begin with \"p cnf VARIABLES CLAUSES\".");
    }
    int[] firstLines = lines.build().toArray();
    Weights.Costs costs = weights.costs(Place.of(source.path()), firstLines, account);
    return new Formula(
        variables,
        starts.build().toArray(),
        literals.build().toArray(),
        costs.ticks(),
        costs.decimals(),
        weights.hard(),
        firstLines);
  }

  /** SATLIB's closing 0 without its %, which would be a clause that nothing satisfies. */
  private boolean isStrayEnd() {
    return header.isPresent()
        && header.get().clauses() == clauses
        && words.word().equals("0")
        && words.isLast();
  }

  private void doubtCounts(Header promise) {
    promise
        .top()
        .ifPresent(
            top ->
                account.assume(
                    "hard", "each clause of weight " + top.toPlainString() + " or more"));
    if (promise.clauses() != clauses) {
      account.doubt(
          promise.place(),
          "the header promises %s, but the file has %d, and all of those are used. %s If not, correct the header."
              .formatted(
                  Quantities.format(promise.clauses(), "clause"),
                  clauses,
                  clauses < promise.clauses()
                      ? "Is it cut off, or does a clause lack its 0?"
                      : "Does a stray 0 split a clause?"));
    }
    if (largestVariable > promise.variables()) {
      account.doubt(
          promise.place(),
          "the header promises %s, but line %d has variable %d. Correct one of them."
              .formatted(
                  Quantities.format(promise.variables(), "variable"),
                  lineOfLargest,
                  largestVariable));
    }
  }

  private void readClause() {
    int line = words.line();
    boolean weighted = header.isEmpty() || header.get().weighted();
    if (weighted) {
      readWeight();
    } else {
      weights.add(1, false);
    }
    for (long literal = weighted ? nextLiteral() : words.number(LITERAL);
        literal != 0;
        literal = nextLiteral()) {
      if (literal < -Header.MOST_VARIABLES || literal > Header.MOST_VARIABLES) {
        throw words.fault(
            "the literal %d is past the limit of %s. Number the variables from 1, without gaps."
                .formatted(literal, Quantities.format(Header.MOST_VARIABLES, "variable")));
      } else if (Math.abs(literal) > largestVariable) {
        largestVariable = (int) Math.abs(literal);
        lineOfLargest = words.line();
      }
      literals.add((int) literal);
      literalCount++;
    }
    starts.add(literalCount);
    lines.add(line);
    clauses++;
  }

  private void readWeight() {
    if (words.isMark('h')) {
      weights.add(0, true);
      return;
    }
    BigDecimal weight = words.decimal(WEIGHT);
    if (weight.signum() < 0) {
      throw words.fault(
          "the weight "
              + words.word()
              + " is negative. "
              + WEIGHT
              + (header.isEmpty()
                  ? " A file without weights needs \"p cnf VARIABLES CLAUSES\"."
                  : ""));
    }
    boolean isHard =
        header.flatMap(Header::top).filter(top -> weight.compareTo(top) >= 0).isPresent();
    if (weight.scale() > 0) {
      weights.add(weight, isHard);
    } else {
      weights.add(weight.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue(), isHard);
    }
  }

  /** Without a header nothing counts the clauses, so there a clause must keep to its line. */
  private long nextLiteral() {
    int line = words.line();
    if (!words.next() || words.isMark('%')) {
      throw words.fault(
          "the last clause has no closing 0. Is the file cut off? If not, add the 0.");
    }
    if (header.isEmpty() && words.line() > line) {
      throw words.fault("the clause on line " + line + " has no closing 0. Add it.");
    }
    return words.number(LITERAL);
  }
}
