package io.github.moeadray.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A driver with executors in JVMs of their own, on this class path and on loopback alone. There is
 * no standalone master or worker, since those need a Spark installation and always serve a web UI.
 */
final class LoopbackCluster implements AutoCloseable {
  private static final String MASTER = "loopback";
  private static final String HOST = "127.0.0.1";

  final JavaSparkContext context;
  private final List<Process> executors = new ArrayList<>();

  /** Schedules on whichever executors report to the driver. Spark finds it as a service. */
  public static final class Manager implements ExternalClusterManager {
    @Override
    public boolean canCreate(String master) {
      return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
      return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(
        SparkContext context, String master, TaskScheduler scheduler) {
      return new CoarseGrainedSchedulerBackend(
          (TaskSchedulerImpl) scheduler, context.env().rpcEnv());
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
      ((TaskSchedulerImpl) scheduler).initialize(backend);
    }
  }

  /** Starts single-core executors, which keep their files in the folder, and waits for them. */
  LoopbackCluster(int size, Path folder, String... jvmOptions) throws Exception {
    context =
        new JavaSparkContext(
            new SparkConf()
                .setMaster(MASTER)
                .setAppName("moeadray")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", HOST)
                .set("spark.driver.bindAddress", HOST)
                .set("spark.executor.memory", "512m")
                .set("spark.local.dir", folder.toString()));
    try {
      for (int id = 0; id < size; id++) {
        executors.add(launch(id, folder, jvmOptions));
      }
      // The driver counts as one.
      while (context.sc().getExecutorMemoryStatus().size() < size + 1) {
        for (int id = 0; id < size; id++) {
          assertThat(executors.get(id).isAlive()).as(Files.readString(log(folder, id))).isTrue();
        }
        Thread.sleep(100);
      }
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private Process launch(int id, Path folder, String[] jvmOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-opens"))
        .forEach(command::add);
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-Xmx512m", "-cp", System.getProperty("java.class.path")));
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    String driver = HOST + ":" + context.getConf().get("spark.driver.port");
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + driver));
    command.addAll(List.of("--hostname", HOST, "--bind-address", HOST, "--cores", "1"));
    command.addAll(List.of("--executor-id", "" + id, "--app-id", context.sc().applicationId()));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    return builder.redirectOutput(log(folder, id).toFile()).start();
  }

  private static Path log(Path folder, int id) {
    return folder.resolve("executor-" + id + ".log");
  }

  /** Returns the executor, or the child of one, with this process id. */
  ProcessHandle process(long pid) {
    return executors.stream()
        .flatMap(executor -> Stream.concat(Stream.of(executor.toHandle()), executor.children()))
        .filter(process -> process.pid() == pid)
        .findAny()
        .orElseThrow();
  }

  /** Sends SIGKILL to the executor with this process id. */
  void kill(long pid) {
    Process executor = executors.stream().filter(p -> p.pid() == pid).findAny().orElseThrow();
    executor.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    // The executors go first. A request to one that is still open when the driver stops, such as
    // that to drop a broadcast, fails into a closed pool, and Scala prints the stack trace.
    try {
      executors.forEach(executor -> kill(executor.pid()));
      for (int i = 0; i < 100 && context.sc().getExecutorMemoryStatus().size() > 1; i++) {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
      }
    } finally {
      context.close();
    }
  }
}
