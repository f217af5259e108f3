package org.quench.launcher.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quench.api.component.InputException;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.io.Suggestions;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.RunFailedException;

/**
 * Turns what a user typed into an instance: a built-in name, a file, or a member of a collection.
 */
public final class InstanceLoader implements AutoCloseable {
  private record Candidate(Blueprint blueprint, IProblem problem) {
    <X> Task<X> task(IInstance<X> instance, Optional<Path> file) {
      return new Task<>(instance, blueprint.provider(), blueprint.setup(), file);
    }

    <T> T ask(String method, Function<IProblem, T> question) {
      return Guard.get(
          blueprint.provider().nameAndFile() + " failed in " + method,
          () -> question.apply(problem));
    }

    /** A drop-in that cannot answer must not stand in the way of the other problems. */
    <T> T poll(String method, Function<IProblem, T> question, T otherwise) {
      try {
        return ask(method, question);
      } catch (RunFailedException | InputException failure) {
        if (blueprint.provider().dropIn().isEmpty()) {
          throw failure;
        }
        return otherwise;
      }
    }
  }

  private final Assembly assembly = new Assembly();
  private final List<Candidate> candidates = new ArrayList<>();
  private final boolean problemIsNamed;

  /** A loader for the named problem, or for every problem with its defaults. */
  public InstanceLoader(ICatalog catalog, Optional<Setup> problem) {
    problemIsNamed = problem.isPresent();
    Resolver resolver = new Resolver(catalog, Optional.empty());
    List<Setup> setups =
        problem.isPresent()
            ? List.of(problem.get())
            : catalog.providers().stream()
                .filter(provider -> provider.kind() == Kind.PROBLEM)
                .map(provider -> Setup.of(provider.name()))
                .toList();
    for (Setup setup : setups) {
      Blueprint blueprint = resolver.resolve(setup, IProblem.class);
      candidates.add(
          new Candidate(blueprint, (IProblem) assembly.build(blueprint, Optional.empty())));
    }
    // Drop-ins come last, so that none takes the name of a built-in instance.
    candidates.sort(Comparator.comparing(each -> each.blueprint().provider().dropIn().isPresent()));
  }

  /** Why a problem would fail before it has seen any instance. Other components have no fault. */
  static Optional<String> faultOf(IProvider provider) {
    if (provider.kind() != Kind.PROBLEM) {
      return Optional.empty();
    }
    ICatalog alone = PlainCatalog.byName(List.of(provider), List.of());
    try (InstanceLoader loader = new InstanceLoader(alone, Optional.empty())) {
      loader
          .candidates
          .get(0)
          .ask("builtInNames()", problem -> List.copyOf(problem.builtInNames()));
      return Optional.empty();
    } catch (RunFailedException | InputException failure) {
      return Optional.of(String.valueOf(failure.getMessage()));
    }
  }

  /** Each problem's built-in names. */
  public Map<String, List<String>> builtInNames() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    candidates.forEach(
        each -> names.put(each.blueprint().setup().name(), each.problem().builtInNames()));
    return names;
  }

  public Optional<String> draw(String title, String logged) {
    return candidates.stream()
        .flatMap(
            each ->
                each
                    .poll(
                        "draw()", problem -> problem.draw(title, logged), Optional.<String>empty())
                    .stream())
        .findFirst();
  }

  public Task<?> load(String text, Path base) {
    // A user's own file goes before a built-in instance of the same name.
    if (isFile(text, base)) {
      return read(text, Optional.empty(), base);
    }
    for (Candidate candidate : candidates) {
      Function<IProblem, Optional<IInstance<?>>> lookUp = problem -> problem.builtIn(text);
      Optional<IInstance<?>> builtIn =
          candidate.problem().builtInNames().contains(text)
              ? candidate.ask("builtIn()", lookUp)
              : candidate.poll("builtIn()", lookUp, Optional.empty());
      if (builtIn.isPresent()) {
        return candidate.task(builtIn.get(), Optional.empty());
      }
    }
    int colon = text.lastIndexOf(':');
    if (colon > 0 && isFile(text.substring(0, colon), base)) {
      return read(text.substring(0, colon), Optional.of(text.substring(colon + 1)), base);
    }
    throw notFound(text, base);
  }

  private Task<?> read(String name, Optional<String> member, Path base) {
    Path file = base.resolve(name);
    ISource source = Sources.read(file, Path.of(name));
    Candidate reader = problemIsNamed ? candidates.get(0) : recognise(source);
    IInstance<?> instance = reader.ask("read()", problem -> problem.read(source, member));
    return reader.task(instance, Optional.of(file));
  }

  private Candidate recognise(ISource source) {
    if (source.text().isBlank()) {
      throw new InputException(source.path() + " is empty.");
    }
    for (IProblem.Fit fit : List.of(IProblem.Fit.YES, IProblem.Fit.PERHAPS)) {
      List<Candidate> fitting =
          candidates.stream()
              .filter(
                  each ->
                      each.poll(
                              "recognise()", problem -> problem.recognise(source), IProblem.Fit.NO)
                          == fit)
              .toList();
      if (fitting.size() == 1) {
        return fitting.get(0);
      } else if (!fitting.isEmpty()) {
        throw new InputException(
            source.path() + " could be " + names(fitting, " or ") + ". Say which with --problem.");
      }
    }
    throw new InputException(
        source.path()
            + " does not look like an instance of any installed problem ("
            + names(candidates, ", ")
            + "). Name one with --problem to learn what is wrong with it.");
  }

  private static String names(List<Candidate> problems, String separator) {
    return problems.stream()
        .map(each -> each.blueprint().setup().name())
        .collect(Collectors.joining(separator));
  }

  private InputException notFound(String text, Path base) {
    List<String> known = new ArrayList<>();
    builtInNames().values().forEach(known::addAll);
    if (!text.isBlank() && test(text, base, Files::isDirectory)) {
      return new InputException(SafeText.quoted(text) + " is a folder. Name a file in it.");
    }
    return new InputException(
        '"'
            + SafeText.line(text)
            + "\" is neither a file nor a built-in instance."
            + Suggestions.didYouMean(text, known)
            + " 'quench list instances' shows the built-in ones.");
  }

  private static boolean isFile(String name, Path base) {
    return test(name, base, path -> Files.exists(path) && !Files.isDirectory(path));
  }

  private static boolean test(String name, Path base, Predicate<Path> condition) {
    try {
      return condition.test(base.resolve(name));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  @Override
  public void close() {
    assembly.close();
  }
}
