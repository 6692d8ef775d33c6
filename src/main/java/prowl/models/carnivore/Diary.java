package prowl.models.carnivore;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The animals that need a step in each of the coming months. In most months a settled animal only
 * survives, and that can be known ahead, so it is not stepped at all.
 */
final class Diary implements Serializable {
  /** No animal is booked this many months ahead, so the pages can be used again. */
  static final int PAGES = 128;

  private final Carnivore[][] pages = new Carnivore[PAGES][8];
  private final int[] bookings = new int[PAGES];
  private int nextStep = 1;

  /** Any other booking of the animal's is void. */
  void book(Carnivore animal, int step) {
    animal.bookedStep = step;
    int page = pageOf(step);
    int line = bookings[page]++;
    if (line == pages[page].length) {
      pages[page] = Arrays.copyOf(pages[page], 2 * line);
    }
    pages[page][line] = animal;
  }

  /** Has an animal stepped as soon as can be, and forgets what was drawn for the months ahead. */
  void bringForward(Carnivore animal) {
    animal.diesWhenBooked &= animal.bookedStep < nextStep;
    if (animal.bookedStep > nextStep) {
      book(animal, nextStep);
    }
  }

  /** Steps the living animals that are booked for this month. */
  void stepThoseDue(CarnivoreWorld world) {
    int step = nextStep++;
    int page = pageOf(step);
    for (int line = 0; line < bookings[page]; line++) {
      Carnivore animal = pages[page][line];
      if (animal.bookedStep == step && animal.isAlive()) {
        animal.step(world);
      }
    }
    Arrays.fill(pages[page], 0, bookings[page], null);
    bookings[page] = 0;
  }

  /** The remainder of the step, since the number of pages is a power of two. */
  private static int pageOf(int step) {
    return step & (PAGES - 1);
  }
}
