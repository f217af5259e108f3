package org.quench.launcher;

import java.nio.file.Path;
import java.util.Optional;
import org.quench.api.problem.IInstance;

/**
 * A loaded instance, and where it came from.
 *
 * @param problem the component that read it
 * @param problemSetup that component's name and parameters
 * @param file empty if it is built in
 */
public record Task<X>(
    IInstance<X> instance, IProvider problem, Setup problemSetup, Optional<Path> file) {}
