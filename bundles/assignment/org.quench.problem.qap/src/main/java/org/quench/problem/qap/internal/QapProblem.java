package org.quench.problem.qap.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.picture.PlanSvg;
import org.quench.problem.qap.internal.picture.SitePlan;
import org.quench.problem.qap.internal.table.LayoutOptions;
import org.quench.problem.qap.internal.table.LayoutReader;
import org.quench.problem.qap.internal.table.LayoutTables;
import org.quench.space.assignment.AssignmentSpace;
import org.quench.table.Sheet;

/** The quadratic assignment problem, from QAPLIB's files or from a layout's tables. */
@Component(scope = PROTOTYPE)
public final class QapProblem implements IProblem {
  private static final String DEMO = "qap-demo";

  private final LayoutOptions options = new LayoutOptions();

  @Override
  public Declaration declaration() {
    return new Declaration(
        "qap",
        "Give each facility a location, so that flows times distances cost the least.",
        options.parameters(),
        Optional.empty());
  }

  @Override
  public Fit recognise(ISource source) {
    Fit asQaplib = fitAsQaplib(source);
    Fit asTables = asQaplib == Fit.YES ? Fit.NO : LayoutTables.fit(source, options);
    return asTables == Fit.NO ? asQaplib : asTables;
  }

  private static Fit fitAsQaplib(ISource source) {
    return Sheet.isWorkbook(source) ? Fit.NO : new QaplibFile(source).fit();
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    Account account = new Account();
    if (fitAsQaplib(source) != Fit.YES && LayoutTables.isOne(source, options)) {
      Layout layout = LayoutReader.read(source, member, options, account);
      return new LayoutInstance(layout, account.reading(), options);
    }
    options.requireNoSideTable(source);
    if (member.isPresent()) {
      throw InputException.of(
          Finding.at(Place.of(source.path()), "it holds a single instance: name the file alone."));
    }
    AssignmentSpace space = new QaplibFile(source).read(account);
    return new QapInstance(source.stem(), space, account.reading());
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return SitePlan.parse(logged).map(plan -> PlanSvg.of(title, plan));
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return name.equals(DEMO) ? Optional.of(demo()) : Optional.empty();
  }

  /** Twelve departments on a floor of three by four rooms, with flows that differ by direction. */
  private static IInstance<?> demo() {
    long[][] flows = new long[12][12];
    long[][] distances = new long[12][12];
    for (int i = 0; i < flows.length; i++) {
      for (int j = 0; j < flows.length; j++) {
        flows[i][j] = i == j ? 0 : Math.max(0, (3 * i * i + 5 * j + 7 * i * j) % 19 - 10);
        distances[i][j] = Math.abs(i / 4 - j / 4) + Math.abs(i % 4 - j % 4);
      }
    }
    return new QapInstance(DEMO, new AssignmentSpace(flows, distances), Reading.NONE);
  }
}
