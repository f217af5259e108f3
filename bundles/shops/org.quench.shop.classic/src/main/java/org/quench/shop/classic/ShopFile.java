package org.quench.shop.classic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.shop.model.Shop;

/** A file of one or more shops, in any layout. */
public final class ShopFile {
  private static final Pattern INSTANCE = Pattern.compile("(?i)instance\\h+\\S+");
  private static final int NAMES_SHOWN = 8;

  private final ISource source;
  private final List<? extends IMember> members;

  public ShopFile(ISource source) {
    this(source, membersOf(Section.of(source)));
  }

  private ShopFile(ISource source, List<? extends IMember> members) {
    this.source = source;
    this.members = members;
  }

  /** Also in the layouts that only a flow shop has. */
  public static ShopFile ofFlowShops(ISource source) {
    Section file = Section.of(source);
    List<FlowMember> headed =
        file.splitAt(FlowMember.HEADING).stream().map(FlowMember::new).toList();
    if (!headed.isEmpty()) {
      return new ShopFile(source, headed);
    }
    List<? extends IMember> usual = membersOf(file);
    FlowMember bare = new FlowMember(file);
    boolean isBare =
        usual.size() == 1 && usual.get(0) instanceof PlainMember && bare.holdsTimesAlone();
    return new ShopFile(source, isBare ? List.of(bare) : usual);
  }

  /** Whether it has the headings of Taillard's flow shops. */
  public static boolean isFlowShop(ISource source) {
    Section file =
        Section.of(source)
            .skipping(
                line -> PlainMember.isTitle(line) && !FlowMember.HEADING.matcher(line).matches());
    return FlowMember.HEADING.matcher(file.firstLine()).matches()
        && !new FlowMember(file).isOpenShop();
  }

  private static List<? extends IMember> membersOf(Section file) {
    if (JsonMember.isJson(file)) {
      return List.of(new JsonMember(file));
    }
    List<Section> taillard = file.splitAt(TaillardMember.HEADING);
    if (!taillard.isEmpty()) {
      return taillard.stream().map(TaillardMember::new).toList();
    }
    List<Section> named = file.splitAt(INSTANCE);
    if (named.isEmpty()) {
      return List.of(new PlainMember(Optional.empty(), file));
    }
    return named.stream()
        .map(part -> new PlainMember(Optional.of(part.firstLine().split("\\h+")[1]), part))
        .toList();
  }

  /** A collection is judged by its first member. */
  public Fit fit() {
    try {
      if (!members.get(0).resemblesJobShop()) {
        return Fit.NO;
      }
      members.get(0).read(source.stem());
      return Fit.YES;
    } catch (InputException damaged) {
      return Fit.PERHAPS;
    }
  }

  /** Reads the member of this name or number, which a file of one shop does not need. */
  public Shop read(Optional<String> wanted) {
    if (wanted.isEmpty() && members.size() > 1) {
      throw fault("is a collection. " + choices());
    }
    int index = wanted.isPresent() ? indexOf(wanted.get().strip()) : 0;
    IMember member = members.get(index);
    String unnamed = members.size() == 1 ? source.stem() : source.stem() + "-" + (index + 1);
    return member.read(member.name().orElse(unnamed));
  }

  /** Of an operation of the shop that {@link #read} gave. */
  public Place placeOf(Optional<String> wanted, int operation) {
    return members
        .get(wanted.map(name -> indexOf(name.strip())).orElse(0))
        .placeOf(operation)
        .orElse(Place.of(source.path()));
  }

  private int indexOf(String wanted) {
    int[] exact = indicesOf(wanted::equals);
    int[] named = exact.length > 0 ? exact : indicesOf(wanted::equalsIgnoreCase);
    if (named.length == 1) {
      return named[0];
    }
    int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
    if (number >= 1 && number <= members.size()) {
      return number - 1;
    }
    if (named.length > 1) {
      throw fault(
          "has several instances called %s. Take one by its number, such as %s:%s or %2$s:%s."
              .formatted(SafeText.quoted(wanted), source.path(), named[0] + 1, named[1] + 1));
    }
    throw fault(
        "has no instance %s.%s %s"
            .formatted(
                SafeText.quoted(wanted), Suggestions.didYouMean(wanted, names()), choices()));
  }

  private InputException fault(String predicate) {
    return org.quench.table.Faults.about(Place.of(source.path()), predicate);
  }

  private int[] indicesOf(Predicate<String> name) {
    return IntStream.range(0, members.size())
        .filter(index -> members.get(index).name().filter(name).isPresent())
        .toArray();
  }

  private List<String> names() {
    return members.stream().flatMap(each -> each.name().stream()).map(SafeText::line).toList();
  }

  private String choices() {
    if (members.size() == 1) {
      return "It holds a single one: name the file alone.";
    }
    List<String> names = names();
    String byNumber = "%s:1 to %1$s:%s".formatted(source.path(), members.size());
    if (names.isEmpty()) {
      return "Choose one of its %s instances as %s.".formatted(members.size(), byNumber);
    }
    String listed =
        names.size() <= NAMES_SHOWN
            ? String.join(", ", names)
            : String.join(", ", names.subList(0, NAMES_SHOWN - 1))
                + ", ... "
                + names.get(names.size() - 1);
    return "Choose one of its %s instances (%s) by name, as %s:%s, or by number, as %s."
        .formatted(members.size(), listed, source.path(), names.get(0), byNumber);
  }
}
