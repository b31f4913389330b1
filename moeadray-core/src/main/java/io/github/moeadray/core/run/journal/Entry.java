package io.github.moeadray.core.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.Domain;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Misfit;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.support.text.CauseText;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a journal.
 *
 * @param restartSeed if the record begins a new segment, the seed of the run that wrote it
 */
record Entry(Evaluation evaluation, @Nullable Long restartSeed) {
  private static final int FAILED = 1;
  private static final int RESTART = 2;
  private static final int PROPOSED = 4;
  private static final int MOST_BYTES_PER_CHAR = 3;

  static int leastBytes(DefinedProblem problem) {
    return 1 + Long.BYTES + numberBytes(problem) + Integer.BYTES;
  }

  /** Returns the length of a design's numbers, and of its seed if it has one. */
  private static int numberBytes(DefinedProblem problem) {
    return Double.BYTES * problem.variables().size() + (problem.isNoisy() ? Integer.BYTES : 0);
  }

  static int mostBytes(DefinedProblem problem) {
    int answer =
        Math.max(
            Double.BYTES * problem.outputs().size(), MOST_BYTES_PER_CHAR * CauseText.MOST_CHARS);
    int texts =
        problem.domain().customs().size()
            * (Integer.BYTES + MOST_BYTES_PER_CHAR * Custom.MOST_CHARS);
    return leastBytes(problem) + Long.BYTES + texts + answer;
  }

  byte[] toFrame() {
    double[] outputs = evaluation.outputs();
    String failure = evaluation.failure();
    byte[] text =
        failure.substring(0, Math.min(failure.length(), CauseText.MOST_CHARS)).getBytes(UTF_8);
    int answerBytes = outputs == null ? Integer.BYTES + text.length : Double.BYTES * outputs.length;
    int leadBytes = 1 + Long.BYTES + (restartSeed == null ? 0 : Long.BYTES);
    byte[] design = bytesOf(evaluation.design());
    ByteBuffer frame = Format.beginFrame(leadBytes + design.length + answerBytes);
    int kind = evaluation.isProposal() ? PROPOSED : outputs == null ? FAILED : 0;
    frame.put((byte) (kind | (restartSeed == null ? 0 : RESTART)));
    if (restartSeed != null) {
      frame.putLong(restartSeed);
    }
    frame.putLong(evaluation.id()).put(design);
    if (evaluation.isProposal()) {
      frame.putInt(evaluation.unseen());
    } else if (outputs == null) {
      frame.putInt(text.length).put(text);
    } else {
      putNumbers(frame, outputs);
    }
    return Format.endFrame(frame);
  }

  /**
   * Returns the record in a payload; null if it holds none for this problem.
   *
   * @throws Refusal if it is sound, but the problem's own code cannot read a custom value
   */
  static @Nullable Entry parse(byte[] payload, DefinedProblem problem, Path file) throws Refusal {
    int outputs = problem.outputs().size();
    ByteBuffer in = ByteBuffer.wrap(payload);
    try {
      int flags = in.get();
      Long seed = (flags & RESTART) == 0 ? null : in.getLong();
      long id = in.getLong();
      Design design = getDesign(in, problem, file).withSeed(problem.isNoisy() ? getSeed(in) : 0);
      int kind = flags & ~RESTART;
      Evaluation evaluation =
          switch (kind) {
            case PROPOSED -> Evaluation.proposal(id, design, in.getInt());
            case FAILED -> new Evaluation(id, design, null, Format.getText(in));
            default -> new Evaluation(id, design, getNumbers(in, outputs), "");
          };
      boolean known = kind == 0 || kind == FAILED || evaluation.isProposal();
      boolean sound = known && id >= 0 && !in.hasRemaining();
      return sound ? new Entry(evaluation, seed) : null;
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      return null;
    }
  }

  private static byte[] bytesOf(Design design) {
    double[] numbers = design.toArray();
    List<byte[]> texts = new ArrayList<>();
    int length = numberBytes(design.problem());
    for (Custom<?> custom : design.problem().domain().customs()) {
      int index = custom.index();
      // The hash is no part of the format, so that a later release is free to change it.
      numbers[index] = 0;
      byte[] text =
          (design.isActive(index) ? Design.customOf(design, index).text() : "").getBytes(UTF_8);
      texts.add(text);
      length += Integer.BYTES + text.length;
    }
    ByteBuffer out = ByteBuffer.allocate(length);
    putNumbers(out, numbers);
    texts.forEach(text -> out.putInt(text.length).put(text));
    if (design.problem().isNoisy()) {
      out.putInt((int) design.seed());
    }
    return out.array();
  }

  private static Design getDesign(ByteBuffer in, DefinedProblem problem, Path file) throws Refusal {
    double[] numbers = getNumbers(in, problem.variables().size());
    Domain domain = problem.domain();
    domain.checked("The design", numbers);
    List<String> texts = new ArrayList<>();
    domain.customs().forEach(custom -> texts.add(Format.getText(in)));
    return Design.of(
        problem,
        numbers,
        custom -> {
          try {
            return custom.read(texts.get(domain.placeOfCustom(custom.index())));
          } catch (Misfit e) {
            throw new Refusal(
                file,
                "holds a value of '" + custom.name() + "' that " + e.getMessage(),
                "or use another path, and give this one to reuse()");
          }
        });
  }

  private static int getSeed(ByteBuffer in) {
    int seed = in.getInt();
    if (seed < 0) {
      throw new IllegalArgumentException("A negative seed");
    }
    return seed;
  }

  private static void putNumbers(ByteBuffer out, double[] numbers) {
    for (double number : numbers) {
      out.putDouble(number);
    }
  }

  private static double[] getNumbers(ByteBuffer in, int count) {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.getDouble();
    }
    return numbers;
  }
}
