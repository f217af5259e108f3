package org.quench.tests.routes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.tests.support.Installed;

/** A small round whose every figure can be worked out in the head, and the files that it gives. */
final class Round {
  static final String VAN = "Van [a/b]";

  /** Its legs are 5, 4, 3 and 8 long. */
  static final String ROUTES = "vehicle,stop|" + VAN + ",=Bakery|,Mill <&>|,007";

  private static final String PLACES =
      """
      name,x,y,load (kg),from,open,close,service,penalty
      Depot,0,0,,,,,,
      =Bakery,3,4,10,,20,30,2,
      Mill <&>,3,8,,,,,1,
      007,0,8,5,Mill <&>,,,1,
      Far,100,0,1,,,,,7
      """;

  final IInstance<?> instance;
  private final Path folder;

  Round(Path folder) throws IOException {
    this(
        folder,
        PLACES,
        "vehicle,start,count,capacity (kg),fixed cost\n" + VAN + ",Depot,2,20,10\n");
  }

  Round(Path folder, String places, String vehicles) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("round.vehicles.csv"), vehicles);
    instance =
        Installed.LAUNCHER
            .load(Files.writeString(folder.resolve("round.csv"), places).toString())
            .instance();
  }

  /** Takes a file with | between its lines. */
  Verdict check(String routes) {
    return instance.check(source(routes));
  }

  Verdict check(Path file) {
    return instance.check(Sources.read(file));
  }

  ISolution solution(String routes) {
    return mapped(instance, source(routes));
  }

  /** One of the files that these routes give. */
  Path written(String routes, String name) throws IOException {
    Path out = Files.createDirectories(folder.resolve("out"));
    solution(routes).write(out);
    return out.resolve(name);
  }

  private static <X> ISolution mapped(IInstance<X> instance, ISource file) {
    return instance.mapping().map(instance.startFrom(file).point());
  }

  private static ISource source(String routes) {
    return Sources.of(
        Path.of("edited.csv"), routes.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }
}
