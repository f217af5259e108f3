package org.quench.problem.tsp.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.Place;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.points.MapColumns;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.problem.tsp.internal.model.IDistances;
import org.quench.problem.tsp.internal.model.Metric;
import org.quench.problem.tsp.internal.picture.Itinerary;
import org.quench.problem.tsp.internal.picture.TourSvg;
import org.quench.problem.tsp.internal.table.MapTables;
import org.quench.problem.tsp.internal.tsplib.TsplibFile;
import org.quench.table.Faults;
import org.quench.table.Sheet;
import org.quench.table.TableOptions;

/** The travelling salesman: TSPLIB files, and tables of points or of distances. */
@Component(scope = PROTOTYPE)
public final class TspProblem implements IProblem {
  private static final String DEMO = "tsp-demo";
  private static final int DEMO_CITIES = 40;

  private final TableOptions options = new TableOptions("x=Rechtswert").offering(MapColumns.ALL);

  @Override
  public Declaration declaration() {
    return new Declaration(
        "tsp",
        "Visit every city once and return, by the shortest way.",
        options.parameters(),
        Optional.empty());
  }

  @Override
  public IProblem.Fit recognise(ISource source) {
    IProblem.Fit asTsplib = fitAsTsplib(source);
    return asTsplib == IProblem.Fit.NO ? new MapTables(source, options).fit() : asTsplib;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    Place file = Place.of(source.path());
    if (member.isPresent() && !Sheet.isWorkbook(source)) {
      throw Faults.about(
          file, "holds one instance. Leave out " + SafeText.quoted(":" + member.get()) + ".");
    }
    Account account = new Account();
    Atlas atlas =
        fitAsTsplib(source) == IProblem.Fit.NO
            ? new MapTables(source, options).read(member, account)
            : new TsplibFile(source).read(account);
    return new TspInstance(atlas.requireExactSums(file), account.reading(), options);
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    if (!name.equals(DEMO)) {
      return Optional.empty();
    }
    // The sequence of this generator is fixed by its specification.
    Random random = new Random(1);
    double[] coordinates = new double[2 * DEMO_CITIES];
    Arrays.setAll(coordinates, index -> random.nextInt(1000));
    IDistances.Points points = new IDistances.Points(Metric.EUC_2D, coordinates, 0);
    return Optional.of(
        new TspInstance(
            new Atlas(DEMO, points, Optional.of(points), List.of()), Reading.NONE, options));
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return Itinerary.parse(logged).map(tour -> TourSvg.of(title, tour, List.of()));
  }

  private static IProblem.Fit fitAsTsplib(ISource source) {
    return Sheet.isWorkbook(source) ? IProblem.Fit.NO : TsplibFile.fit(source);
  }
}
