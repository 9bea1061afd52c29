package org.sofi.tasks.match;

import java.util.List;
import org.sofi.tasks.result.Result;

/**
 * Every structure matched with every other.
 *
 * @param rmsds a row and a column for each structure, in the order of the input
 */
public record RmsdTable(List<List<Double>> rmsds) implements Result {}
