package io.github.moeadray.examples;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Staffs a walk-in clinic by a discrete-event simulation of one day. Patients see a nurse, and some
 * then see a doctor. Every day is different, so the problem is noisy.
 */
public final class WalkInClinic {
  private static final int SHIFTS = 3;
  private static final double SHIFT_MINUTES = 240;
  private static final double[] PATIENTS_PER_HOUR = {22, 12, 17};
  private static final double NURSE_MINUTES = 8;
  private static final double DOCTOR_MINUTES = 18;
  private static final double REFERRED = 0.45;

  /** How one day went: the mean wait, and the minutes past closing until the last patient left. */
  record Day(double meanWait, double overtime) {}

  /** The staff of one kind, and the queue for them. The last shift stays until all are served. */
  private static final class Desk {
    final int[] staff;
    final Queue<Visit> waiting = new ArrayDeque<>();
    int busy;

    Desk(int[] staff) {
      this.staff = staff;
    }
  }

  /** A patient at a desk, with the minutes needed there and at the doctor's afterwards. */
  private record Visit(double since, double minutes, double doctorMinutes) {}

  private record Event(double time, Runnable action) {}

  private final Queue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private final Desk nurses;
  private final Desk doctors;
  private double now;
  private double waited;

  private WalkInClinic(int[] nurses, int[] doctors) {
    this.nurses = new Desk(nurses);
    this.doctors = new Desk(doctors);
  }

  static Day simulate(int[] nurses, int[] doctors, long seed) {
    return new WalkInClinic(nurses, doctors).run(new SplittableRandom(seed));
  }

  private Day run(RandomGenerator random) {
    // All chance is drawn first, so that one seed brings the same patients whatever the staff.
    int patients = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      double gap = 60 / PATIENTS_PER_HOUR[shift];
      double start = shift * SHIFT_MINUTES;
      // A new shift may have more staff, who start on the queue.
      events.add(new Event(start, () -> {}));
      for (double t = start + gap * random.nextExponential();
          t < start + SHIFT_MINUTES;
          t += gap * random.nextExponential()) {
        double later =
            random.nextDouble() < REFERRED ? DOCTOR_MINUTES * random.nextExponential() : 0;
        var visit = new Visit(t, NURSE_MINUTES * random.nextExponential(), later);
        events.add(new Event(t, () -> nurses.waiting.add(visit)));
        patients++;
      }
    }
    for (Event event = events.poll(); event != null; event = events.poll()) {
      now = event.time();
      event.action().run();
      serve(nurses);
      serve(doctors);
    }
    return new Day(waited / patients, Math.max(0, now - SHIFTS * SHIFT_MINUTES));
  }

  private void serve(Desk desk) {
    int shift = Math.min(SHIFTS - 1, (int) (now / SHIFT_MINUTES));
    while (desk.busy < desk.staff[shift] && !desk.waiting.isEmpty()) {
      Visit visit = desk.waiting.remove();
      desk.busy++;
      waited += now - visit.since();
      events.add(new Event(now + visit.minutes(), () -> finish(desk, visit)));
    }
  }

  private void finish(Desk desk, Visit visit) {
    desk.busy--;
    if (visit.doctorMinutes() > 0) {
      doctors.waiting.add(new Visit(now, visit.doctorMinutes(), 0));
    }
  }

  private static double wages(Variables x) {
    return 160 * IntStream.of(x.integers("nurses")).sum()
        + 400 * IntStream.of(x.integers("doctors")).sum();
  }

  static Result optimize() {
    // sample: recipe-noisy
    Problem clinic =
        Problem.builder("clinic")
            .integers("nurses", 3, 1, 7)
            .integers("doctors", 3, 1, 7)
            .noisy()
            .minimize("wages", x -> wages(x))
            .minimize("wait")
            .atMost("overtime", 60)
            .evaluatedBy(
                (x, out) -> {
                  Day day = simulate(x.integers("nurses"), x.integers("doctors"), x.seed());
                  out.set("wait", day.meanWait());
                  out.set("overtime", day.overtime());
                })
            .build();
    Result result =
        Optimizer.builder(clinic).termination(Termination.evaluations(5000)).seed(1).build().run();
    Solution knee = result.front().knee().orElseThrow();
    System.out.printf(
        "Patients wait %.1f +/- %.1f minutes, as the mean of %d days%n",
        knee.value("wait"), knee.standardError("wait"), knee.samples());
    // end sample
    return result;
  }

  /** Prints the best compromise, and then the front with its standard errors. */
  public static void main(String[] args) {
    System.out.println(optimize());
  }
}
