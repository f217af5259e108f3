package org.quench.tree;

import org.jspecify.annotations.NonNull;
import org.quench.api.component.IComponent;

/**
 * The partial points of a space, level by level. It holds the nodes of one level, which count from
 * 0.
 */
public interface ITree<X> extends IComponent {
  /** Takes the children of a node. */
  interface IChildren {
    /** A child whose guide is not below this will not be kept. */
    float threshold();

    /** The smaller its guide, the more promising a child is. */
    void offer(int choice, float guide);
  }

  /** The level at which points are whole. The root is at 0. */
  int depth();

  /** How many children a node of this level weighs. Their choices are below the root's count. */
  int choices(int level);

  /** The most nodes that a level may have. */
  int widest();

  /**
   * Returns to the root.
   *
   * @param cutoff children that cannot lead to a smaller value are not offered
   * @param variant chooses among its guides, from 0. Neighbouring ones should suit different
   *     instances.
   */
  void restart(double cutoff, int variant);

  void branch(int node, IChildren children);

  /** Goes down a level, whose nodes are these children of these parents. */
  void descend(int[] parents, int[] choices, int count);

  /** Writes a node of the last level. */
  void write(int node, @NonNull X destination);
}
