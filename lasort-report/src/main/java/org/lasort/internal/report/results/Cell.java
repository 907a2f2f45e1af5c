package org.lasort.internal.report.results;

/**
 * One point in an experiment's grid: a workload at one size and one level. Algorithms are compared
 * within a cell.
 */
public record Cell(String workload, int n, double level) {}
