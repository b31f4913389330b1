package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.space.Trial;
import java.util.List;

/**
 * Trials that were proposed together. The search is told of them together too, once none is to be
 * tried again. In an asynchronous run each batch has one trial.
 *
 * @param starts how many of the first trials are the user's starting points
 */
record Batch(List<Trial> trials, int starts, boolean isSample) {}
