package org.quench.problem.jobshop.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.problem.jobshop.internal.model.Routes;

/** The job shop: its built-in instances and its file layouts. */
@Component(scope = PROTOTYPE)
public final class JobShopProblem implements IProblem {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "jobshop",
        "Jobs pass through machines in fixed orders; finish them all as early as possible.");
  }

  @Override
  public Fit recognise(ISource source) {
    return Fit.YES;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    List<long[]> rows =
        source
            .text()
            .lines()
            .filter(l -> !l.isBlank())
            .map(
                l ->
                    Arrays.stream(l.trim().split("\\s+"))
                        .mapToLong(Long::parseLong)
                        .filter(v -> v >= 0)
                        .toArray())
            .toList();
    Routes routes = new Routes();
    for (long[] row : rows.subList(1, rows.size())) {
      for (int i = 0; i < row.length; i += 2) {
        routes.add((int) row[i], row[i + 1]);
      }
      routes.endJob();
    }
    return new JobShopInstance(routes.toShop(source.stem()));
  }

  @Override
  public List<String> builtInNames() {
    return BuiltIns.names();
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return BuiltIns.named(name).map(JobShopInstance::new);
  }
}
