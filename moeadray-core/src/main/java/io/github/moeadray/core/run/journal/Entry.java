package io.github.moeadray.core.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.support.text.CauseText;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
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

  static int leastBytes(int variables) {
    return 1 + Long.BYTES + Double.BYTES * variables + Integer.BYTES;
  }

  static int mostBytes(int variables, int outputs) {
    int answer = Math.max(Double.BYTES * outputs, MOST_BYTES_PER_CHAR * CauseText.MOST_CHARS);
    return leastBytes(variables) + Long.BYTES + answer;
  }

  byte[] toFrame() {
    double[] outputs = evaluation.outputs();
    String failure = evaluation.failure();
    byte[] text =
        failure.substring(0, Math.min(failure.length(), CauseText.MOST_CHARS)).getBytes(UTF_8);
    int answerBytes = outputs == null ? Integer.BYTES + text.length : Double.BYTES * outputs.length;
    int leadBytes = 1 + Long.BYTES + (restartSeed == null ? 0 : Long.BYTES);
    ByteBuffer frame =
        Format.beginFrame(leadBytes + Double.BYTES * evaluation.design().size() + answerBytes);
    int kind = evaluation.isProposal() ? PROPOSED : outputs == null ? FAILED : 0;
    frame.put((byte) (kind | (restartSeed == null ? 0 : RESTART)));
    if (restartSeed != null) {
      frame.putLong(restartSeed);
    }
    frame.putLong(evaluation.id());
    putNumbers(frame, evaluation.design().toArray());
    if (evaluation.isProposal()) {
      frame.putInt(evaluation.unseen());
    } else if (outputs == null) {
      frame.putInt(text.length).put(text);
    } else {
      putNumbers(frame, outputs);
    }
    return Format.endFrame(frame);
  }

  /** Returns the record in a payload; null if it holds none for a problem of this size. */
  static @Nullable Entry parse(byte[] payload, DefinedProblem problem) {
    int outputs = problem.outputs().size();
    ByteBuffer in = ByteBuffer.wrap(payload);
    try {
      int flags = in.get();
      Long seed = (flags & RESTART) == 0 ? null : in.getLong();
      long id = in.getLong();
      var design = new Design(problem, getNumbers(in, problem.variables().size()));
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
    } catch (BufferUnderflowException e) {
      return null;
    }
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
