package org.quench.ui.internal.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.quench.frontend.Suggestion;
import org.quench.launcher.IProvider;
import org.quench.launcher.Task;
import org.quench.ui.internal.base.Latest;
import org.quench.ui.internal.base.Locations;
import org.quench.ui.internal.base.Preferences;
import org.quench.ui.internal.session.Components;
import org.quench.ui.internal.session.Session;
import org.quench.ui.widgets.Fields;
import org.quench.ui.widgets.Widgets;

/** The instance, the limits and the setup of a solve. */
final class SolveTab extends FormTab {
  private static final long TYPING_MILLIS = 250;

  private Preview preview = Preview.NONE;

  private Consumer<Request> checker = request -> {};

  SolveTab() {
    super("Solve", "quench");
  }

  @Override
  void create(Composite grid) {
    Text folder = folder(grid);
    Fields.label(grid, "&Instance:");
    Combo instance = Fields.filling(new Combo(grid, SWT.DROP_DOWN), 1);
    instance.setToolTipText(
        "A built-in name, a file, FILE:NAME within a collection, or a generated problem's setup.");
    bind(Attribute.INSTANCE, instance, instance::getText, instance::setText);
    Fields.browse(
        grid,
        () ->
            Fields.chooseFile(grid, Locations.find(folder.getText())).ifPresent(instance::setText));
    Fields.label(grid, "");
    Label summary = Fields.filling(new Label(grid, SWT.NONE), 2);
    limits(group(grid, "Limits", 6, false));
    SetupForm form = new SetupForm(group(grid, "Setup", 2, true));
    bind(Attribute.SETUP, form.text());
    if (Preferences.isFirst("launchDialogEnlarged")) {
      Widgets.later(grid, () -> enlarge(grid));
    }
    Latest<Preview> previews =
        new Latest<>(
            "Checking a launch",
            grid,
            answer -> {
              preview = answer;
              summary.setText(Widgets.literal(answer.summary()));
              form.fit(answer.spaces(), answer.setup());
              report(answer.error());
            });
    checker =
        request -> {
          Preview before = preview;
          previews.ask(TYPING_MILLIS, () -> before.of(request));
        };
    Components components = Session.get().components();
    components
        .changed()
        .follow(
            grid,
            () -> {
              List<String> names =
                  components.installed().instances().stream().map(Suggestion::text).toList();
              quietly(() -> Fields.offer(instance, names));
              asked().ifPresent(checker);
            });
  }

  /** The problem that read the instance at the last check. */
  Optional<IProvider> problem() {
    return preview.task().map(Task::problem);
  }

  /** The dialog's first size leaves the form two rows. It remembers this one, or the user's. */
  private static void enlarge(Composite grid) {
    Shell dialog = grid.getShell();
    Rectangle screen = dialog.getMonitor().getClientArea();
    int width = Math.min(screen.width, Math.max(dialog.getSize().x, Widgets.characters(grid, 155)));
    int height =
        Math.min(screen.height, Math.max(dialog.getSize().y, Widgets.characters(grid, 115)));
    dialog.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  private static Composite group(Composite grid, String title, int columns, boolean grows) {
    Group group = new Group(grid, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, grows).applyTo(group);
    return group;
  }

  private void limits(Composite group) {
    Text time =
        text(
            group,
            Attribute.TIME,
            "&Time:",
            "10s",
            "Such as 500ms, 10s or 2m. Default: 10s, or no limit with evaluations.");
    Text count =
        text(
            group,
            Attribute.EVALUATIONS,
            "&Evaluations:",
            "no limit",
            "How many points to score, over all threads, such as 1e6.");
    count.addListener(
        SWT.Modify, event -> time.setMessage(count.getText().isBlank() ? "10s" : "no limit"));
    text(group, Attribute.GOAL, "&Goal:", "none", "Stop at a solution this good.");
    text(
        group,
        Attribute.SEED,
        "See&d:",
        "fresh",
        "The same seed, threads and evaluations give the same solution.");
    text(
        group,
        Attribute.THREADS,
        "T&hreads:",
        "the setup's",
        "Default: every core for auto, one for each member of a portfolio, else one.");
    Button verify = Fields.filling(new Button(group, SWT.CHECK), 2);
    verify.setText("&Verify each step");
    verify.setToolTipText(
        "Evaluate in full beside each fast evaluation, and fail at the first difference.");
    bind(
        Attribute.VERIFY,
        verify,
        () -> verify.getSelection() ? "true" : "",
        text -> verify.setSelection(Boolean.parseBoolean(text)));
  }

  @Override
  void follow(Request request) {
    checker.accept(request);
  }

  @Override
  public void setDefaults(@Nullable ILaunchConfigurationWorkingCopy configuration) {
    aimAtSelection(configuration, false);
  }
}
