package org.quench.shop.matrix;

import java.util.List;
import java.util.Optional;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Readers;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** Orders that have a row or a column for each job, and none for each operation. */
public interface IMatrices {
  /** The one that names the jobs. */
  Table table();

  List<Sheet> sheets();

  Orders read(Readers readers, Optional<Boolean> areLists, Doubts doubts);
}
