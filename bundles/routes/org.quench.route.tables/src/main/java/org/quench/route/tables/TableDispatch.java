package org.quench.route.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quench.api.problem.CleanTable;
import org.quench.route.model.Dispatch;

/**
 * What was read from a dispatcher's tables.
 *
 * @param cleanTables the same under the plain titles, made when it is asked for
 */
public record TableDispatch(
    Dispatch dispatch, Supplier<List<CleanTable>> cleanTables, Map<String, String> cleanOptions) {}
