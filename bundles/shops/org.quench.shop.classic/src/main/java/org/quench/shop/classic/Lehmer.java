package org.quench.shop.classic;

/** The random stream that defines Taillard's instances. */
public final class Lehmer {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16_807;
  private long state;

  public Lehmer(long seed) {
    state = seed;
  }

  public int draw(int least, int most) {
    state = state * MULTIPLIER % MODULUS;
    return least + (int) (state * (most - least + 1) / MODULUS);
  }
}
