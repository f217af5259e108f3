package org.quench.shop.matrix;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Hint;
import org.quench.table.Texts;

/** What the labels around a matrix of times suggest. */
final class MatrixLabels {
  private static final String JOBS =
      "jobs?|orders?|auftrag|auftrage|parts?|products?|produkte?|items?|articles?|artikel|lots?|batch|commessa|pedido|ordre|wo|po";
  private static final String MACHINES =
      "machines?|maschinen?|maquinas?|macchina|stations?|workstations?|stages?|steps?|operations?|process|resources?|cent(er|re)s?|arbeitsplatz|mc|op|ws|wc";
  private static final Pattern JOB = Pattern.compile(JOBS);
  private static final Pattern MACHINE = Pattern.compile(MACHINES);
  private static final Pattern TRADE =
      Pattern.compile(
          "(cut|saw|mill|drill|turn|lathe?|grind|sand|weld|bend|press|punch|paint|coat|dry|wash|pack|assembl|inspect|test|polish|print|bind|sew|mix|bak|fill|finish|deburr|laser|oven|cnc)(e|y|ion|.?ing|.?er)?");
  private static final Pattern NUMBERING =
      Pattern.compile("id|no|nr|number|nummer|name|code|pos|index|labels");
  private static final Pattern BARE = Pattern.compile("[0-9]+|\\p{L}|[IVX]+");
  private static final Pattern SUM =
      Pattern.compile(
          "(grand|sub)?(totals?|sum|summe|gesamt|gesamtzeit)(time)?|average|avg|mean|durchschnitt|σ|");
  private static final Pattern MEASURE =
      Pattern.compile("(?i).*[(\\[](kg|g|t|lbs?|[cm]?m|pcs|eur|usd|[€$£%])[)\\]]");
  private static final Pattern OF_MACHINES =
      Pattern.compile(
          "capacity|kapazitat|count|anzahl|machines|numberofmachines|operators|workers|efficiency|availability|available(hours|from)?|setup(time)?|changeover(time)?|rustzeit|transport(time)?|load|workload");
  private static final Pattern OF_JOBS =
      Pattern.compile(
          "due|deadline|release|delivery|setup|changeover|wait|waiting|transport|lag|sequence|seq|slack");
  private static final Pattern BRACKETED = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");

  private MatrixLabels() {}

  /** 1 for such as "Job" or "J4", -1 for such as "Machine 2" or "Welding", and else 0. */
  static int kindOf(String label) {
    List<String> words = Hint.wordsOf(label);
    for (String word : words) {
      if (JOB.matcher(word).matches()) {
        return 1;
      } else if (MACHINE.matcher(word).matches()) {
        return -1;
      }
    }
    String letters = Texts.letters(withoutUnit(label));
    if (letters.matches("[jm][0-9]+")) {
      return letters.startsWith("j") ? 1 : -1;
    }
    return words.stream().anyMatch(TRADE.asMatchPredicate()) ? -1 : 0;
  }

  /** Whether it could be the title of a column of names, and of no single machine. */
  static boolean headsNames(String title) {
    return title.chars().noneMatch(Character::isDigit)
        && (Texts.letters(title).isEmpty()
            || Hint.wordsOf(title).stream()
                .anyMatch(
                    JOB.asMatchPredicate()
                        .or(MACHINE.asMatchPredicate())
                        .or(NUMBERING.asMatchPredicate())));
  }

  /** Such as "No." or "Drawing ID". A "Number" may be a quantity. */
  static boolean isNumbering(String title) {
    List<String> words = Hint.wordsOf(title);
    return !words.isEmpty() && words.get(words.size() - 1).matches("id|no|nr|code|pos|index");
  }

  /** Such as 3 or C, which a job and a machine may both be called. */
  static boolean isBare(String label) {
    return BARE.matcher(label).matches();
  }

  /** Whether it can only head sums, or has no letter at all. */
  static boolean isSum(String label) {
    return SUM.matcher(key(label)).matches();
  }

  /** Whether it names a fact of each job, where a machine's name could stand. */
  static boolean isFactOfJobs(String label) {
    String key = key(label);
    List<String> words = Hint.wordsOf(withoutUnit(label));
    boolean isNumbered = key.matches(".*[0-9]");
    return Columns.ORDERS.stream()
            .filter(
                column ->
                    column != Columns.MACHINE
                        && column != Columns.DURATION
                        && column != Columns.OPERATION
                        && !column.name().equals("wait"))
            .anyMatch(column -> column.wordings().contains(key))
        || words.stream().anyMatch(OF_JOBS.asMatchPredicate())
        || MEASURE.matcher(label).matches()
        || !isNumbered
            && kindOf(label) >= 0
            && (words.stream().anyMatch(NUMBERING.asMatchPredicate())
                || Stream.of(
                        Hint.PRIORITY, Hint.QUANTITY, Hint.START, Hint.RULE, Hint.DATA, Hint.YIELD)
                    .anyMatch(hint -> hint.isIn(label)));
  }

  /** The same of each machine, where a job's name could stand. */
  static boolean isFactOfMachines(String label) {
    return OF_MACHINES.matcher(key(label)).matches();
  }

  /** "Saw" of "Saw (min)". */
  static String withoutUnit(String label) {
    String name =
        Hint.unitOf(label).isPresent() ? BRACKETED.matcher(label).replaceFirst("") : label;
    return name.isEmpty() ? label : name;
  }

  private static String key(String label) {
    return Texts.letters(withoutUnit(label));
  }
}
