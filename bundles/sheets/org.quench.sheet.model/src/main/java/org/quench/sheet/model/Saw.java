package org.quench.sheet.model;

import java.math.BigDecimal;

/**
 * How sheets are cut.
 *
 * @param kerf the width of a cut
 * @param isGuillotine whether each cut runs from edge to edge of its piece
 */
public record Saw(BigDecimal kerf, boolean isGuillotine) {}
