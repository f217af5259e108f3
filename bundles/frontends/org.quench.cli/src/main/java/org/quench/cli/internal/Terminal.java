package org.quench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.quench.api.component.Finding;
import org.quench.io.SafeText;

/** Where a command writes: results to {@code out}, everything else to {@code err}. */
final class Terminal {
  /** The width of help and tables. */
  static final int WIDTH = 100;

  /** A live line must not wrap, or it could not be overwritten. */
  private static final int LIVE_WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private final AtomicInteger interrupts = new AtomicInteger();
  private final StandardInput input = new StandardInput(this);
  private int liveLength;

  /** With {@code live}, {@code err} is a terminal on which a line can be redrawn. */
  Terminal(PrintWriter out, PrintWriter err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
  }

  /** Java cannot tell whether standard error is a terminal, so the start script says. */
  static Terminal ofProcess() {
    return new Terminal(
        new PrintWriter(System.out, false, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Boolean.getBoolean("quench.terminal"));
  }

  StandardInput input() {
    return input;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Ctrl-C was pressed in a shell, which gives each command a terminal of its own. */
  void interrupt() {
    interrupts.incrementAndGet();
  }

  /**
   * How often {@link #interrupt} was called. At the second time, the shell gives the command up.
   */
  int interrupts() {
    return interrupts.get();
  }

  /** Redraws the live line. Away from a terminal it shows nothing. */
  synchronized void showLive(String line) {
    if (live && interrupts() < 2) {
      String shown = SafeText.line(line.substring(0, Math.min(line.length(), LIVE_WIDTH)));
      err.print("\r" + shown + " ".repeat(Math.max(0, liveLength - shown.length())));
      err.flush();
      liveLength = shown.length();
    }
  }

  synchronized void clearLive() {
    if (liveLength > 0) {
      // The whole width, because Ctrl-C leaves its echo behind the line.
      err.print("\r" + " ".repeat(LIVE_WIDTH) + "\r");
      err.flush();
      liveLength = 0;
    }
  }

  synchronized void note(String message) {
    clearLive();
    err.println(
        message.lines().map(SafeText::line).collect(Collectors.joining(System.lineSeparator())));
    err.flush();
  }

  void warn(String message) {
    note("quench: warning: " + message);
  }

  void warn(Finding finding) {
    warn(SafeText.line(finding.message()));
  }

  void error(String message) {
    note("quench: " + message);
  }

  void flush() {
    clearLive();
    out.flush();
    err.flush();
  }
}
