package prowl.models.carnivore;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The families of a run. One can be added or removed without a search. */
final class Families implements Serializable {
  /** Those of solitary females, pairs or packs. */
  final List<Family> breeding = new ArrayList<>();

  /** Those of solitary males, each a family of one. */
  final List<Family> ofLoneMales = new ArrayList<>();

  void add(Family family, boolean ofLoneMale) {
    family.listedIn = ofLoneMale ? ofLoneMales : breeding;
    family.index = family.listedIn.size();
    family.listedIn.add(family);
  }

  void remove(Family family) {
    List<Family> list = family.listedIn;
    Family last = list.remove(list.size() - 1);
    if (last != family) {
      last.index = family.index;
      list.set(last.index, last);
    }
  }

  /** A new list, so that families may end during a pass over it. */
  List<Family> all() {
    List<Family> all = new ArrayList<>(breeding);
    all.addAll(ofLoneMales);
    return all;
  }
}
