package org.quench.boot.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Runs on the plain class path: starts Equinox, and hands the arguments to the command line's
 * service.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    int status;
    try {
      Path home = Path.of(System.getProperty("quench.home", ".")).toAbsolutePath();
      Framework framework = new Installation(home.resolve("plugins")).start();
      status = commandLine(framework.getBundleContext()).applyAsInt(arguments);
    } catch (IOException | BundleException | InvalidSyntaxException failure) {
      System.err.println("quench: cannot start. " + failure);
      status = 1;
    }
    // The framework's state is a throw-away copy, so there is nothing to stop in order.
    System.exit(status);
  }

  // A JDK type, because this class cannot see the classes of any bundle.
  @SuppressWarnings("unchecked")
  private static ToIntFunction<String[]> commandLine(BundleContext context)
      throws InvalidSyntaxException, BundleException {
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(quench.main=true)");
    if (found == null) {
      throw new BundleException("The command line's bundle is missing. Unpack Quench again.");
    }
    return (ToIntFunction<String[]>) context.getService(found[0]);
  }
}
