package org.quench.report.internal.pdf;

import java.io.IOException;

/** A drawing uses a part of SVG that is not put into PDF. The message completes "It has". */
public final class UnprintableException extends IOException {
  private static final long serialVersionUID = 1L;

  UnprintableException(String what) {
    super(what);
  }
}
