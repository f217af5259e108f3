package org.quench.space.route;

/**
 * One vehicle's route.
 *
 * @param vehicle the index of its kind
 * @param stops indices of sites, without its depots
 */
public record Trip(int vehicle, int[] stops) {}
