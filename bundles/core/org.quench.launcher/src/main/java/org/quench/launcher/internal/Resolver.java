package org.quench.launcher.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.IMetaheuristic;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.Role;
import org.quench.api.component.ValueParameter;
import org.quench.api.problem.IInstance;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Setup;

/** Looks up the names of a setup, checks its values and fills in its defaults. */
public final class Resolver {
  private final List<IProvider> providers;

  private final Optional<IInstance<?>> instance;

  /** A resolver for an instance's algorithms, or without one for problems. */
  public Resolver(ICatalog catalog, Optional<IInstance<?>> instance) {
    providers = catalog.providers();
    this.instance = instance;
  }

  public Blueprint resolve(Setup setup, Class<?> type) {
    return resolve(setup, type, Map.of(), "", 1);
  }

  private Blueprint resolve(
      Setup given, Class<?> type, Map<String, Setup> inherited, String place, int depth) {
    Setup setup = type == IMetaheuristic.class ? expandAuto(given) : given;
    IProvider provider = find(setup.name(), type, place);
    try (Assembly scratch = new Assembly()) {
      Declaration declaration = Assembly.declarationOf(scratch.create(provider), provider);
      if (depth > Setup.DEEPEST && !declaration.parameters().isEmpty()) {
        throw SetupParser.tooDeep();
      }
      setup.arguments().keySet().forEach(key -> requireParameter(declaration, key));
      Map<String, Setup> operators = operators(declaration, setup, inherited);
      Map<String, Setup> arguments = new LinkedHashMap<>();
      Map<String, Blueprint> parts = new LinkedHashMap<>();
      for (Parameter parameter : declaration.parameters()) {
        String key = parameter.name();
        Optional<Setup> argument = Optional.ofNullable(setup.arguments().get(key));
        if (parameter instanceof ComponentParameter<?> slot) {
          Setup value = argument.orElseGet(() -> defaultOf(slot, operators));
          if (slot.isOptional() && value.equals(Setup.of(ComponentParameter.NONE))) {
            arguments.put(key, value);
          } else {
            Map<String, Setup> handedDown = handedDown(slot, operators);
            Blueprint part =
                resolve(
                    value,
                    slot.type(),
                    handedDown,
                    declaration.name() + ", " + key + ": ",
                    depth + 1);
            parts.put(key, part);
            arguments.put(key, part.setup());
          }
        } else {
          Setup value = checkedValue(declaration, (ValueParameter) parameter, argument);
          if (!value.name().isEmpty()) {
            arguments.put(key, value);
          }
        }
      }
      return new Blueprint(provider, new Setup(declaration.name(), arguments), parts);
    }
  }

  private Setup expandAuto(Setup setup) {
    if (!setup.name().equals(Setup.AUTO)) {
      return setup;
    }
    Setup chosen = problemsChoice(Role.AUTO, "algorithm", IMetaheuristic.class, Optional.empty());
    if (!setup.arguments().isEmpty()) {
      throw new InputException(
          "auto takes no parameters. Here it stands for " + chosen + ": change that instead.");
    }
    return chosen;
  }

  /** The operators in force for this component and for those inside it, by parameter name. */
  private Map<String, Setup> operators(
      Declaration declaration, Setup setup, Map<String, Setup> inherited) {
    Map<String, Setup> operators = new HashMap<>(inherited);
    for (Parameter parameter : declaration.parameters()) {
      if (parameter instanceof ComponentParameter<?> slot && slot.role().isPresent()) {
        Setup given = setup.arguments().get(slot.name());
        operators.put(slot.name(), given != null ? given : defaultOf(slot, inherited));
      }
    }
    return operators;
  }

  /** An operator's own parameters do not inherit, or it would be its own default. */
  private static Map<String, Setup> handedDown(
      ComponentParameter<?> slot, Map<String, Setup> operators) {
    if (slot.role().equals(Optional.of(Role.NEIGHBOURHOOD))) {
      Map<String, Setup> others = new HashMap<>(operators);
      others.remove(slot.name());
      return others;
    }
    return slot.role().isPresent() ? Map.of() : operators;
  }

  private Setup defaultOf(ComponentParameter<?> slot, Map<String, Setup> operators) {
    if (slot.role().isEmpty()) {
      return ownDefault(slot);
    }
    Setup handedDown = operators.get(slot.name());
    return handedDown != null
        ? handedDown
        : problemsChoice(slot.role().get(), slot.name(), slot.type(), slot.fallback());
  }

  /**
   * A default that is made for another space gives way, if exactly one of its kind is made for
   * this. A model does not, since it is what makes its algorithm that one.
   */
  private Setup ownDefault(ComponentParameter<?> slot) {
    Setup named = Setup.parse(slot.byDefault().orElseThrow());
    if (Kind.of(slot.type()) != Kind.OTHER) {
      return named;
    }
    List<String> fitting = fitting(slot.type());
    boolean isForeign =
        providers.stream()
            .anyMatch(
                each ->
                    each.name().equals(named.name())
                        && slot.type().isAssignableFrom(each.type())
                        && !fits(each, slot.type()));
    return isForeign && fitting.size() == 1 ? Setup.of(fitting.get(0)) : named;
  }

  private List<String> fitting(Class<?> type) {
    return providers.stream().filter(each -> fits(each, type)).map(IProvider::name).toList();
  }

  private Setup problemsChoice(Role role, String key, Class<?> type, Optional<String> fallback) {
    Optional<String> choice =
        instance.isPresent() ? instance.get().defaultFor(role).or(() -> fallback) : fallback;
    if (choice.isEmpty()) {
      List<String> fitting = fitting(type);
      throw new InputException(
          fitting.isEmpty()
              ? "The algorithm needs "
                  + Kind.of(type).labelWithArticle()
                  + ", and none that is installed works on this problem's space. Choose another"
                  + " algorithm."
              : "This problem has no default "
                  + key
                  + ". Name one in the setup: "
                  + String.join(", ", fitting)
                  + ".");
    }
    return Setup.parse(choice.get());
  }

  private static Setup checkedValue(
      Declaration owner, ValueParameter parameter, Optional<Setup> argument) {
    try {
      argument.ifPresent(
          value -> parameter.set(value.arguments().isEmpty() ? value.name() : value.toString()));
    } catch (InputException refused) {
      throw refused.at(owner.name());
    }
    return Setup.of(parameter.text());
  }

  private void requireParameter(Declaration declaration, String key) {
    if (declaration.parameter(key).isEmpty()) {
      List<String> keys = declaration.parameters().stream().map(Parameter::name).toList();
      throw new InputException(
          declaration.name()
              + " has no parameter "
              + SafeText.quoted(key)
              + "."
              + Suggestions.didYouMean(key, keys)
              + (keys.isEmpty() ? " It takes none." : " It takes " + String.join(", ", keys) + ".")
              + adviceOnFallbacks(declaration, key));
    }
  }

  /** Where to put a parameter that belongs to one of the component's general parts. */
  private String adviceOnFallbacks(Declaration declaration, String key) {
    for (Parameter parameter : declaration.parameters()) {
      for (IProvider part : providers) {
        if (parameter instanceof ComponentParameter<?> slot
            && slot.fallback().equals(Optional.of(part.name()))
            && part.declaration().parameter(key).isPresent()) {
          return " Write %s(%s=%s(%s=...))."
              .formatted(declaration.name(), slot.name(), part.name(), key);
        }
      }
    }
    return "";
  }

  private boolean fits(IProvider provider, Class<?> type) {
    return type.isAssignableFrom(provider.type())
        && (instance.isEmpty() || provider.worksOn(instance.get().space()));
  }

  private IProvider find(String name, Class<?> type, String place) {
    String wanted = Kind.of(type).label();
    List<String> fitting = new ArrayList<>();
    String fault = "";
    for (IProvider provider : providers) {
      boolean isKind = type.isAssignableFrom(provider.type());
      boolean fits = fits(provider, type);
      boolean isNamed = provider.name().equals(name);
      if (fits && isNamed) {
        return provider;
      } else if (fits) {
        fitting.add(provider.name());
      } else if (isNamed && isKind) {
        fault =
            name + " needs a " + provider.spaceName() + " space, which this problem does not have.";
      } else if (isNamed) {
        fault =
            name
                + " is "
                + provider.kind().labelWithArticle()
                + ", not "
                + Kind.of(type).labelWithArticle()
                + ".";
      }
    }
    if (type == IMetaheuristic.class) {
      fitting.add(0, Setup.AUTO);
    }
    if (fault.isEmpty()) {
      fault =
          (place.isEmpty() ? "There" : "there")
              + " is no "
              + wanted
              + " "
              + SafeText.quoted(name)
              + "."
              + Suggestions.didYouMean(name, fitting);
    }
    throw new InputException(
        place
            + fault
            + (fitting.isEmpty()
                ? " None that fits is installed."
                : " These fit: " + String.join(", ", fitting) + "."));
  }
}
