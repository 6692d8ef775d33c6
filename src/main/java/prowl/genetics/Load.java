package prowl.genetics;

import java.io.Serializable;

/**
 * Inbreeding depression. Of a load of L lethal equivalents, a share s is recessive lethals, which
 * kill the young that have two copies. The rest lets exp(-(1 - s) L F / 2) of the others live.
 * Until the lethals are purged, the two parts together let exp(-L F / 2) live.
 *
 * @param baselineInbreeding the F whose cost the model's own survival rates already include
 */
record Load(double lethalEquivalents, double lethalShare, double baselineInbreeding)
    implements Serializable {

  /** The chance that inbreeding kills one of a pair's young, beyond the model's own rates. */
  double chanceOfLoss(Lethals.Mating mating, double inbreeding) {
    double lives = mating.chanceOfViableYoung() * survival((1 - lethalShare) * inbreeding);
    return (1 - lives) * shareNotYetCounted(inbreeding);
  }

  /**
   * Survival rates from an inbred population already count some of these deaths. Keeping only this
   * share of them leaves a survival of exp(-L (F - baseline) / 2).
   */
  private double shareNotYetCounted(double inbreeding) {
    if (baselineInbreeding == 0) {
      return 1;
    } else if (inbreeding <= baselineInbreeding || lethalEquivalents == 0) {
      return 0;
    }
    return (1 - survival(inbreeding - baselineInbreeding)) / (1 - survival(inbreeding));
  }

  private double survival(double inbreeding) {
    return inbreeding == 0 ? 1 : StrictMath.exp(-lethalEquivalents * inbreeding / 2);
  }
}
