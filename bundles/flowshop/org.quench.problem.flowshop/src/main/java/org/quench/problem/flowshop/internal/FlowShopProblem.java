package org.quench.problem.flowshop.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.problem.GanttChart;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.shop.chart.Gantt;
import org.quench.shop.chart.GanttCharts;
import org.quench.shop.chart.GanttSvg;
import org.quench.shop.chart.LogText;
import org.quench.shop.classic.ShopFile;
import org.quench.shop.model.Shop;
import org.quench.shop.tables.ShopOptions;
import org.quench.shop.tables.TableShop;
import org.quench.table.Matrix;
import org.quench.table.Numbers;
import org.quench.table.Sheet;

/**
 * The permutation flow shop. It leaves tables and files of routes to {@code jobshop}, unless the
 * user names it.
 */
@Component(scope = PROTOTYPE)
public final class FlowShopProblem implements IProblem {
  private final ShopOptions options = new ShopOptions();
  private final Declaration declaration =
      options.declareForFlowShops(
          "flowshop",
          "All jobs pass the machines in one order, and none overtakes another; finish them early.");

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Fit recognise(ISource source) {
    return !Sheet.isWorkbook(source) && ShopFile.isFlowShop(source) ? Fit.YES : Fit.NO;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    if (isTable(source)) {
      TableShop.Placed table = TableShop.readPlain(source, options, member);
      return new FlowShopInstance(FlowShop.of(table.shop(), table.places()), options);
    }
    options.requireNoneFor(source.path().toString());
    ShopFile file = ShopFile.ofFlowShops(source);
    Shop shop = file.read(member);
    return new FlowShopInstance(
        FlowShop.of(shop, operation -> file.placeOf(member, operation)).numbered(), options);
  }

  /** A matrix of times may be any text whose cells are set apart. */
  private boolean isTable(ISource source) {
    if (Sheet.isWorkbook(source)) {
      return true;
    }
    ShopFile text = ShopFile.ofFlowShops(source);
    return !ShopFile.isFlowShop(source)
        && (TableShop.isTable(source, options, text::fit)
            || text.fit() != Fit.YES && hasTitledMatrix(source));
  }

  private static boolean hasTitledMatrix(ISource source) {
    return Sheet.allOf(source).stream()
        .flatMap(sheet -> Matrix.of(sheet).stream())
        .anyMatch(matrix -> !Numbers.isDigits(matrix.corner().text()));
  }

  @Override
  public List<String> builtInNames() {
    return BuiltIns.names();
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    Optional<FlowShop> shop = BuiltIns.named(name);
    shop.ifPresent(found -> options.requireNoneFor(name));
    return shop.map(found -> new FlowShopInstance(found, options));
  }

  @Override
  public Optional<GanttChart> ganttChart(String logged) {
    return LogText.parse(logged).map(GanttCharts::of);
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return LogText.parse(logged)
        .map(bars -> new GanttSvg(new Gantt(title, bars, OptionalLong.empty())).toString());
  }
}
