package org.quench.route.tables;

import java.util.Locale;
import org.quench.api.component.Cure;

/** A kind of doubt that {@code --accept} settles. */
enum Question {
  NAMES,
  TIMES,
  UNITS,
  ZEROS,
  PENALTIES,
  DEPOTS,
  TABLES;

  static final String OPTION = "accept";

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Cure cure() {
    return new Cure(OPTION, word());
  }
}
