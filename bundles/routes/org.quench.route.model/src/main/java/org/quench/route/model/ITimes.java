package org.quench.route.model;

/** Shows a network's times as its user writes them. */
public interface ITimes {
  /** A moment, such as "08:15", or a bare number if the file has those. */
  String moment(double time);

  /** A length of time, such as "25 min". */
  String length(double time);

  /** Whether times count minutes, and are not bare numbers. */
  default boolean areMinutes() {
    return false;
  }
}
