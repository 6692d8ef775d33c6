package prowl.genetics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The kinship of living animals, through the whole pedigree.
 *
 * <p>Most young die before they breed, and until an animal breeds its kinship with any other is the
 * mean of its parents'. So an animal gets a row of the table only with its first young, and the row
 * is freed when nobody {@linkplain #hold holds} it. Memory thus follows the living.
 */
final class Kinship implements Serializable {
  private static final int NO_ROW = -1;

  /** One animal's place in the pedigree. It has either a row, or two parents that have rows. */
  abstract static class Member implements Serializable {
    private double inbreeding;
    private double releasedAncestry;
    private @Nullable Member mother;
    private @Nullable Member father;
    private int row = NO_ROW;
    private int holders = 1;

    /** Its kinship with any other is the mean of these rows: its parents', or its own twice. */
    private int firstRow;

    private int secondRow;

    /** How much more akin it is to itself than those rows say. */
    private double beyondRows;

    final double inbreeding() {
      return inbreeding;
    }

    /** The share of its genes that are expected to come from released animals. */
    final double releasedAncestry() {
      return releasedAncestry;
    }

    /** Once nobody holds it, its kinship with the others is forgotten. */
    final boolean isHeld() {
      return holders > 0;
    }

    /** Its parents are known until it has a row, or is let go. */
    final Member mother() {
      return Objects.requireNonNull(mother);
    }

    final Member father() {
      return Objects.requireNonNull(father);
    }
  }

  private final int mostExactRows;
  private final FounderLabels labels;
  private @Nullable KinshipTable table = new KinshipTable();
  private double[] releasedAncestryOfRow = {};

  /** The lowest free row is always taken, which keeps the part of the table in use small. */
  private final BitSet taken = new BitSet();

  private int rows;

  /**
   * @param exactLimit of living animals, who with their parents need up to three rows each
   */
  Kinship(RandomBits random, int exactLimit) {
    mostExactRows = Math.max(4000, 3 * exactLimit);
    labels = new FounderLabels(random);
  }

  boolean isExact() {
    return table != null;
  }

  /** Gives up the exact table, whose size grows with the square of the population. */
  void estimateFromNowOn() {
    table = null;
  }

  /** The rows that there is room for. */
  int rows() {
    return releasedAncestryOfRow.length;
  }

  /**
   * Adds an animal with no known parents, held once.
   *
   * @param sourceKinship its kinship with each other founder, or each other released animal
   */
  void addFounder(Member founder, boolean released, double sourceKinship) {
    founder.inbreeding = sourceKinship;
    founder.releasedAncestry = released ? 1 : 0;
    int row = takeRow(founder);
    labels.found(row, released, sourceKinship);
    if (table != null) {
      for (int other = 0; other < rows; other++) {
        double share = releasedAncestryOfRow[other];
        table.set(row, other, sourceKinship * (released ? share : 1 - share));
      }
      table.set(row, row, (1 + sourceKinship) / 2);
    }
  }

  /** Adds a newborn, held once. Its inbreeding coefficient is the kinship of its parents. */
  void addYoung(Member young, Member mother, Member father) {
    giveRow(mother);
    giveRow(father);
    young.inbreeding = between(mother, father);
    young.releasedAncestry = (mother.releasedAncestry + father.releasedAncestry) / 2;
    young.mother = mother;
    young.father = father;
    young.firstRow = mother.row;
    young.secondRow = father.row;
    young.beyondRows = (2 - mother.inbreeding - father.inbreeding) / 8;
    hold(mother);
    hold(father);
  }

  /** Keeps an animal's kinship known until it is {@linkplain #letGo let go} once more. */
  void hold(Member member) {
    member.holders++;
  }

  void letGo(Member member) {
    if (--member.holders > 0) {
      return;
    }
    if (member.row == NO_ROW) {
      letGoOfParents(member);
    } else {
      taken.clear(member.row);
      rows = taken.length();
      member.row = NO_ROW;
    }
  }

  /** The chance that two genes, one drawn from each animal, are identical by descent. */
  double between(Member one, Member other) {
    if (one == other) {
      return (1 + one.inbreeding) / 2;
    } else if (one.row == NO_ROW) {
      return (between(one.mother(), other) + between(one.father(), other)) / 2;
    } else if (other.row == NO_ROW) {
      return between(other, one);
    }
    return table == null ? labels.between(one.row, other.row) : table.between(one.row, other.row);
  }

  /**
   * The mean kinship of one group with another, summed over all ordered pairs of the groups. A
   * group is paired with itself too, and so is each of its animals. None may be empty.
   */
  double sumOfMeans(List<? extends List<? extends Member>> groups) {
    double[] weights = new double[rows];
    double beyondRows = 0;
    for (List<? extends Member> group : groups) {
      int[] halves = new int[rows];
      double beyond = 0;
      for (Member member : group) {
        halves[member.firstRow]++;
        halves[member.secondRow]++;
        beyond += member.beyondRows;
      }
      double weight = 1.0 / group.size();
      for (int row = 0; row < halves.length; row++) {
        weights[row] += halves[row] * (weight / 2);
      }
      beyondRows += beyond * weight * weight;
    }
    return beyondRows + (table == null ? labels.weightedSum(weights) : table.weightedSum(weights));
  }

  private void giveRow(Member member) {
    if (member.row == NO_ROW) {
      int row = takeRow(member);
      labels.inherit(row, member.mother().row, member.father().row);
      if (table != null) {
        table.inherit(row, member.mother().row, member.father().row, rows);
      }
      letGoOfParents(member);
    }
  }

  private void letGoOfParents(Member member) {
    letGo(member.mother());
    letGo(member.father());
    member.mother = null;
    member.father = null;
  }

  private int takeRow(Member member) {
    member.row = taken.nextClearBit(0);
    if (member.row == releasedAncestryOfRow.length) {
      int room = Math.max(200, rows + rows / 2);
      releasedAncestryOfRow = Arrays.copyOf(releasedAncestryOfRow, room);
      labels.grow(room);
      if (rows > mostExactRows) {
        estimateFromNowOn(); // Only the ancestors in a very large studbook need so many.
      } else if (table != null) {
        table.grow(room);
      }
    }
    member.firstRow = member.row;
    member.secondRow = member.row;
    member.beyondRows = 0;
    taken.set(member.row);
    rows = taken.length();
    releasedAncestryOfRow[member.row] = member.releasedAncestry;
    return member.row;
  }
}
