package org.quench.spark;

import java.io.File;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The driver. Each order is a job of one task, so its reply comes as soon as it is ready, and one
 * that Spark gives up on takes no other with it.
 */
public final class Main {
  private Main() {}

  /** Takes the URI of the zip that each executor needs. */
  public static void main(String[] arguments) {
    System.setOut(System.err);
    File parcel = new File(URI.create(arguments[0]));
    parcel.deleteOnExit();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      // On another thread, so that the end of the input is noticed while a master keeps silent.
      CompletableFuture<JavaSparkContext> context =
          CompletableFuture.supplyAsync(() -> connect(parcel), threads);
      context.whenComplete(
          (spark, failure) -> {
            if (failure != null) {
              stop("Spark cannot start on Java " + Runtime.version().feature() + ": ", failure);
            }
          });
      Pipe.forEachOrder(
          (id, order) ->
              context.thenAcceptAsync(
                  spark -> submit(spark, parcel.getName(), id, order), threads));
    } finally {
      // Spark's shutdown hook gives the executors back.
      System.exit(0);
    }
  }

  private static JavaSparkContext connect(File parcel) {
    SparkConf settings = new SparkConf();
    String listeners = settings.get("spark.extraListeners", "");
    settings
        .set(
            "spark.extraListeners",
            (listeners.isEmpty() ? "" : listeners + ",") + Events.class.getName())
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // In the C locale, Java 17 cannot open a file whose name is not ASCII.
        .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8");
    try {
      Sizing.settle(settings);
    } catch (IllegalArgumentException unfit) {
      // This comes first, so it is what the user reads.
      stop("Spark's settings do not fit: ", unfit);
      throw unfit;
    }
    Pipe.say("connecting", "");
    JavaSparkContext spark = new JavaSparkContext(settings);
    spark.setLogLevel("WARN");
    Pipe.say("connected", "");
    spark.sc().addArchive(parcel.toURI().toString());
    return spark;
  }

  private static void submit(JavaSparkContext spark, String parcel, String id, String order) {
    try {
      JavaRDD<String> orders = spark.parallelize(List.of(order), 1);
      Object replies = spark.sc().runJob(orders.rdd(), new RunTask(parcel), orders.classTag());
      Pipe.say("reply", id, (String) ((Object[]) replies)[0]);
    } catch (Exception | VirtualMachineError failure) {
      // A run that fails has a reply, so whatever a task throws is the fault of its executor.
      if (spark.sc().isStopped()) {
        stop("Spark has ended the application: ", failure);
      } else if (String.valueOf(failure.getMessage()).contains("ExecutorLostFailure")) {
        Pipe.say("lost", id, failure.getMessage());
      } else {
        stop("An executor cannot work: ", failure);
      }
    }
  }

  private static void stop(String what, Throwable failure) {
    failure.printStackTrace();
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
    }
    boolean speaks = root instanceof RuntimeException || root instanceof SparkException;
    Pipe.say("stop", what + (speaks && root.getMessage() != null ? root.getMessage() : root));
  }
}
