package io.github.moeadray.cases.noisy;

/**
 * A design that a method returns, with the outputs that it reports.
 *
 * @param errors their standard errors; empty if the method gives none
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes them.
record Answer(double[] design, double[] reported, double[] errors) {}
