package org.quench.problem.qap.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A matrix of exact decimals, which are 0 until its reader sets them. */
public final class Figures {
  private final BigDecimal[][] cells;

  public Figures(int rows, int columns) {
    cells = new BigDecimal[rows][columns];
    Stream.of(cells).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
  }

  /** Without an exponent, and without zeros at the end of its decimals. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal shortest = number.scale() == 0 ? number : number.stripTrailingZeros();
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }

  public BigDecimal get(int row, int column) {
    return cells[row][column];
  }

  public void set(int row, int column, BigDecimal number) {
    cells[row][column] = plain(number);
  }

  public Stream<BigDecimal> all() {
    return Stream.of(cells).flatMap(Stream::of);
  }

  /** The most that any of them has. */
  public int decimals() {
    return all().mapToInt(BigDecimal::scale).max().orElse(0);
  }

  public boolean isZero() {
    return all().allMatch(number -> number.signum() == 0);
  }

  /** Of a square. */
  public boolean isSymmetric() {
    return IntStream.range(0, cells.length)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> cells[i][j].equals(cells[j][i])));
  }

  /** The sum of each row's largest magnitude. */
  public double sumOfLargest() {
    return Stream.of(cells)
        .mapToDouble(
            row ->
                Stream.of(row)
                    .mapToDouble(number -> Math.abs(number.doubleValue()))
                    .max()
                    .orElse(0))
        .sum();
  }

  public DoubleStream magnitudes() {
    return all().mapToDouble(number -> Math.abs(number.doubleValue()));
  }

  public void round(int decimals) {
    for (BigDecimal[] row : cells) {
      Arrays.setAll(
          row,
          at ->
              row[at].scale() > decimals
                  ? plain(row[at].setScale(decimals, RoundingMode.HALF_UP))
                  : row[at]);
    }
  }

  /** In units of this decimal, as a square that is filled up with zeros. */
  public long[][] ticks(int decimals, int size) {
    long[][] ticks = new long[size][size];
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        ticks[row][column] = cells[row][column].movePointRight(decimals).longValueExact();
      }
    }
    return ticks;
  }
}
