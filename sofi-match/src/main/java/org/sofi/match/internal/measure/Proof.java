package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.orientation.OrientationCell;

/**
 * Shows that no placement of a group is better than the best, or finds those that are, by branch
 * and bound over orientations.
 *
 * <p>The cost is Σ|q|² − Σ|p|². When the best structure p is turned by θ, its product with q falls
 * to no less than cos θ of what it was. So at the centre of a cell of radius θ that holds it, its
 * action still has Σ|p|² of cos² θ times its best. {@link AllActions} lists the actions above that
 * threshold. Cells are split until the list is short, and then until none on it is left.
 */
final class Proof {
  private static final int DIVISIONS = 4;

  /** A first cell may list so many actions. Smaller cells may list more, in case they are ties. */
  private static final int FIRST_LIST = 6;

  private static final int STEPS_PER_LISTED = 500;

  /** To try one listed action in a cell takes about as long as this many distances. */
  private static final int WORK_PER_TRIAL = 50;

  /** Cells are first tested on subgroups up to this order, whose floors are nearly as high. */
  private static final int SMALL_SUBGROUP = 12;

  private final Atoms atoms;
  private final TargetGroup group;
  private final int[] order;
  private final int[] subgroupOrders;
  private final double ceiling;
  private final long lastWork;
  private Placement best;

  /** Only costs below the ceiling, and below the best, are looked for. */
  Proof(Atoms atoms, TargetGroup group, Placement best, double ceiling, long work) {
    this.atoms = atoms;
    this.group = group;
    this.best = best;
    this.ceiling = ceiling;
    order = atoms.searchOrder();
    subgroupOrders =
        IntStream.rangeClosed(2, Math.min(SMALL_SUBGROUP, group.table.order()))
            .filter(group.table::startsWithSubgroup)
            .toArray();
    lastWork = atoms.work + work;
  }

  /** Returns whether the search came to its end within the work allowed. */
  boolean run() {
    return group.isIsotropic()
        ? settlesOnlyOrientation()
        : group.cells(DIVISIONS).stream().allMatch(cell -> settles(cell, FIRST_LIST));
  }

  Placement best() {
    return best;
  }

  private boolean settles(OrientationCell cell, int longestList) {
    Workers.checkInterrupt();
    Matrix3 centre = cell.rotation();
    double limit = limit(cell);
    if (atoms.work > lastWork) {
      return false;
    } else if (subgroupRulesOut(centre, limit)) {
      return true;
    } else if (limit - best.cost() > atoms.spacing * atoms.spacing) {
      // There is room to exchange two atoms, so the list would be long.
      return cell.split().stream().allMatch(part -> settles(part, longestList));
    }
    List<Action> listed = new ArrayList<>();
    if (lists(centre, limit, longestList, listed)) {
      return narrows(cell, listed.stream().map(action -> new ActionCost(atoms, action)).toList());
    }
    return cell.split().stream().allMatch(part -> settles(part, 2 * longestList));
  }

  /** No group costs less than the floors of its subgroups. */
  private boolean subgroupRulesOut(Matrix3 orientation, double limit) {
    double sum = 0;
    int g = 1;
    for (int subgroupOrder : subgroupOrders) {
      for (; g < subgroupOrder; g++) {
        Matrix3 operation = Orientations.place(group.table.matrix(g), orientation);
        for (int atom = 0; atom < atoms.size(); atom++) {
          sum += atoms.squaredGap(operation, atom);
        }
        if (sum >= 2 * subgroupOrder * limit) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds the actions below a limit to a list, and tells whether they are all and not too many. */
  private boolean lists(Matrix3 centre, double limit, int longestList, List<Action> listed) {
    AllActions actions = new AllActions(atoms, group, atoms.seenFrom(centre));
    return actions.findFloors(centre) >= limit
        || actions.search(
            order,
            limit,
            (long) STEPS_PER_LISTED * longestList,
            (action, margin) -> {
              listed.add(action);
              if (limit - margin < best.cost()) {
                best = best.orBetter(Placement.fitted(new ActionCost(atoms, action), centre));
              }
              return listed.size() > longestList ? Double.POSITIVE_INFINITY : 0;
            });
  }

  /** Where there is only one orientation, each action that is found lowers the limit. */
  private boolean settlesOnlyOrientation() {
    AllActions actions = new AllActions(atoms, group, atoms.points);
    double precision = GroupSearch.PRECISION * atoms.size();
    actions.findFloors(Matrix3.IDENTITY);
    return actions.search(
        order,
        Math.min(best.cost(), ceiling) - precision,
        (lastWork - atoms.work) / AllActions.WORK_PER_STEP,
        (action, margin) -> {
          best = best.orBetter(new Placement(action, Matrix3.IDENTITY, action.cost(atoms.points)));
          return margin + precision;
        });
  }

  /** Follows the listed actions into ever smaller cells, until each is ruled out. */
  private boolean narrows(OrientationCell cell, List<ActionCost> listed) {
    Matrix3 centre = cell.rotation();
    double limit = limit(cell);
    atoms.work += WORK_PER_TRIAL * (1L + listed.size());
    List<ActionCost> left = new ArrayList<>(listed.size());
    for (ActionCost action : listed) {
      double cost = action.at(centre);
      if (cost < best.cost()) {
        best = best.orBetter(Placement.fitted(action, centre));
      }
      if (cost < limit) {
        left.add(action);
      }
    }
    if (left.isEmpty() || atoms.work > lastWork) {
      return left.isEmpty();
    }
    for (OrientationCell part : cell.split()) {
      if (!narrows(part, left)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the most that an action can cost at a cell's centre, if it is better within it. */
  private double limit(OrientationCell cell) {
    double cosine = cell.cosineOfRadius();
    double total = atoms.size();
    double wanted = Math.min(best.cost(), ceiling) - GroupSearch.PRECISION * total;
    return total - (total - wanted) * cosine * cosine;
  }
}
