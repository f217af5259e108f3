package org.quench.scheduling;

/**
 * What an operation holds from its start to its end: one of a {@link Resource}, or {@link
 * Resource#times several}.
 */
public sealed interface INeed permits Resource, Several {}
