package org.quench.route.model;

/** Times that are bare numbers. */
public final class PlainTimes implements ITimes {
  @Override
  public String moment(double time) {
    return Phrases.number(time);
  }

  @Override
  public String length(double time) {
    return Phrases.number(time);
  }
}
