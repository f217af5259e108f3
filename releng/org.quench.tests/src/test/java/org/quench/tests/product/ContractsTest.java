package org.quench.tests.product;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.launcher.IProvider;
import org.quench.testkit.Contract;
import org.quench.tests.support.Installed;

/** Every service that is present keeps the contract of its kind. */
class ContractsTest {
  static Stream<String> services() {
    return Installed.LAUNCHER.catalog().providers().stream().map(IProvider::name);
  }

  @ParameterizedTest
  @MethodSource("services")
  @ValueSource(
      strings = {
        "ea(mu=3, lambda=7, cr=0.5, strategy=comma, selection=tournament, sharing=3)",
        "ea(mu=1, lambda=1, cr=0, selection=ranking)",
        "eac(mu=5, lambda=5, cr=1, strategy=comma, selection=proportionate, sharing=2.5)",
        "ma(mu=2, lambda=3, steps=1, unary=insert)",
        "mac(local=sa, local-evaluations=30, inheritance=baldwinian, selection=tournament)",
        "ma(mu=2, lambda=2, local=ma(mu=2, lambda=2, local=1rs))",
        "ma(mu=2, lambda=2, local=tabu)",
        "edac(mu=3, lambda=9, model=umda(rate=0.2))",
        "umda(rate=0.3)",
        "hcr(restart-after=1)",
        "portfolio(a=hc2, b=1rs, c=edac, d=hcr, e=portfolio)",
        "portfolio(a=hc2, b=1rs)",
        "portfolio(a=pr, b=tabu)",
        "chain(first=pr, then=pr, evaluations=9)",
        "sweep(steps=2, windows=plant-windows(width=2))"
      })
  void keepsItsContract(String setup) {
    Contract.of(Installed.LAUNCHER.catalog(), setup).check();
  }
}
