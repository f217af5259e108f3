package org.quench.scheduling;

/** So many of a resource. */
record Several(Resource resource, int count) implements INeed {
  static Several of(INeed need) {
    return need instanceof Several several ? several : new Several((Resource) need, 1);
  }

  /** As a table writes it. */
  @Override
  public String toString() {
    return (count == 1 ? "" : count + " x ") + resource;
  }
}
