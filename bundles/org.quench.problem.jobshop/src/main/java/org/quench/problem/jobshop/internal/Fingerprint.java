package org.quench.problem.jobshop.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.quench.space.shop.ShopSpace;

/** A hash of routes and durations that no layout, label or numbering of machines changes. */
final class Fingerprint {
  private static final int BYTES = 16;

  private Fingerprint() {}

  static String of(ShopSpace space) {
    MessageDigest digest = sha256();
    ByteBuffer fields = ByteBuffer.allocate(2 * Integer.BYTES + Long.BYTES);
    int[] rankOfFirstUse = new int[space.machines()];
    int used = 0;
    for (int operation = 0; operation < space.operations(); operation++) {
      int machine = space.machine(operation);
      if (rankOfFirstUse[machine] == 0) {
        rankOfFirstUse[machine] = ++used;
      }
      fields.clear().putInt(space.job(operation)).putInt(rankOfFirstUse[machine]);
      digest.update(fields.putLong(space.duration(operation)).array());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }
}
