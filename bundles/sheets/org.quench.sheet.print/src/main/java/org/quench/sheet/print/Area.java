package org.quench.sheet.print;

import java.math.BigDecimal;

/** A rectangle on a sheet. Axis 0 is x, and axis 1 is y. */
record Area(BigDecimal x, BigDecimal y, BigDecimal width, BigDecimal height) {
  BigDecimal start(int axis) {
    return axis == 0 ? x : y;
  }

  BigDecimal length(int axis) {
    return axis == 0 ? width : height;
  }

  BigDecimal end(int axis) {
    return start(axis).add(length(axis));
  }

  /** What lies between two places on an axis. It has no length if they are the wrong way round. */
  Area between(int axis, BigDecimal from, BigDecimal to) {
    BigDecimal length = to.subtract(from).max(BigDecimal.ZERO);
    return axis == 0 ? new Area(from, y, length, height) : new Area(x, from, width, length);
  }

  double size() {
    return width.doubleValue() * height.doubleValue();
  }
}
