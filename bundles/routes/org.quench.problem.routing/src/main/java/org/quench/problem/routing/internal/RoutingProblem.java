package org.quench.problem.routing.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.Place;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.route.model.Rounding;
import org.quench.route.output.RouteMap;
import org.quench.route.published.PublishedFile;
import org.quench.route.tables.RouteOptions;
import org.quench.route.tables.RouteTables;
import org.quench.table.Sheet;

/** Routes for a fleet: published benchmark files, and a dispatcher's tables. */
@Component(scope = PROTOTYPE)
public final class RoutingProblem implements IProblem {
  private enum RoundingChoice {
    USUAL,
    NEAREST,
    DIMACS,
    EXACT
  }

  private final ChoiceParameter<RoundingChoice> rounding =
      ChoiceParameter.of(
          "rounding",
          RoundingChoice.USUAL,
          "How a published file's legs are rounded: as is usual for its layout, to whole numbers, down to one decimal, or not at all.");

  private final RouteOptions options = new RouteOptions();

  @Override
  public Declaration declaration() {
    List<Parameter> parameters = new ArrayList<>(List.of(rounding));
    parameters.addAll(options.parameters());
    return new Declaration(
        "routing",
        "Serve stops with a fleet at the least cost, within capacities and time windows.",
        parameters,
        Optional.empty());
  }

  @Override
  public IProblem.Fit recognise(ISource source) {
    IProblem.Fit asPublished = PublishedFile.fit(source);
    return asPublished == IProblem.Fit.NO ? new RouteTables(source, options).fit() : asPublished;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    if (member.isPresent() && !Sheet.isWorkbook(source)) {
      throw InputException.of(
          Finding.at(
              Place.of(source.path()),
              "it holds one instance. Leave out " + SafeText.quoted(":" + member.get()) + "."));
    }
    RouteTables tables = new RouteTables(source, options);
    if (PublishedFile.fit(source) == IProblem.Fit.NO && tables.mayBeMeant()) {
      requireNoRounding("A table's distances are exact");
      return new RoutingInstance(tables.read(member));
    }
    options.requireNoneFor(source.path().toString());
    return new RoutingInstance(PublishedFile.read(source, rounding()));
  }

  @Override
  public List<String> builtInNames() {
    return List.of(FleetDemo.NAME);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    if (!name.equals(FleetDemo.NAME)) {
      return Optional.empty();
    }
    options.requireNoneFor(name);
    requireNoRounding("The distances of " + name + " are whole numbers");
    return Optional.of(new RoutingInstance(FleetDemo.dispatch()));
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return RouteMap.draw(title, logged);
  }

  private void requireNoRounding(String reason) {
    if (rounding().isPresent()) {
      throw InputException.of(
          Finding.of(
              "--rounding is for published files. " + reason + ", so leave it out.",
              new Cure("rounding", "")));
    }
  }

  private Optional<Rounding> rounding() {
    return rounding.get() == RoundingChoice.USUAL
        ? Optional.empty()
        : Optional.of(Rounding.valueOf(rounding.get().name()));
  }
}
