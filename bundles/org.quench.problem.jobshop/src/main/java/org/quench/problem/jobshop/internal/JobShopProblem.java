package org.quench.problem.jobshop.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.space.shop.ShopSpace;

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
    List<long[]> jobs = rows.subList(1, rows.size());
    long[] all = jobs.stream().flatMapToLong(Arrays::stream).toArray();
    return new JobShopInstance(
        source.stem(),
        new ShopSpace(
            jobs.stream().mapToInt(r -> r.length / 2).toArray(),
            (int) rows.get(0)[1],
            IntStream.range(0, all.length / 2).map(i -> (int) all[2 * i]).toArray(),
            IntStream.range(0, all.length / 2).mapToLong(i -> all[2 * i + 1]).toArray()));
  }
}
