package org.quench.experiment;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.log.InstanceSource;
import org.quench.log.Provenance;

/** Finds the instance of a logged run again, and makes sure that it is the same. */
record LoggedInstance(Launcher launcher, Path log, Provenance provenance) {
  private static final String CURE = " Say where the original is with --instance FILE.";

  Task<?> find(Optional<String> given) {
    if (given.isPresent()) {
      return same(given.get(), Path.of(""));
    }
    String source = provenance.source();
    if (!InstanceSource.isFile(source)) {
      // Nothing lies inside a file, so no file of the same name can hide the built-in instance.
      return same(source, log);
    }
    List<InputException> refusals = new ArrayList<>();
    for (String place : InstanceSource.places(source, log)) {
      try {
        if (exists(place) || exists(place.replaceFirst(":[^:]*$", ""))) {
          return same(place, Path.of(""));
        }
      } catch (InputException refused) {
        refusals.add(refused);
      }
    }
    throw refusals.isEmpty()
        ? new InputException("its instance " + SafeText.line(source) + " is not found." + CURE)
        : refusals.get(0);
  }

  private static boolean exists(String place) {
    return new File(place).isFile();
  }

  private Task<?> same(String place, Path base) {
    Task<?> task = launcher.load(place, Optional.of(Setup.parse(provenance.problem())), base);
    if (!task.instance().fingerprint().equals(provenance.instanceHash())) {
      throw new InputException(
          "the instance has changed. "
              + SafeText.line(
                  task.file().isPresent()
                      ? Sources.shown(task.file().get().normalize()).toString()
                      : place)
              + " is not what the run solved."
              + CURE);
    }
    return task;
  }
}
