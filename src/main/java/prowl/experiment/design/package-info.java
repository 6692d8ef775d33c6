/**
 * Reads an experiment file into a {@link prowl.experiment.design.Plan} of runs, and makes {@link
 * prowl.experiment.design.Findings} of their results. Those two are the supported API.
 *
 * <ul>
 *   <li><b>The file:</b> {@code Experiment}, with its readers and writer, {@code DesignOptions} and
 *       {@code Factor}. {@code PlanCheck} refuses bad points before any run.
 *   <li><b>Designs whose points are known at the start:</b> {@code GridDesign}, {@code
 *       TableDesign}, {@code LatinHypercube}, {@code OneAtATime}, {@code Morris}, {@code Sobol} and
 *       {@code Abc}.
 *   <li><b>Designs that go in {@code Rounds}:</b> {@code Fit}, with its {@code Observations},
 *       {@code RunSurvey}, {@code PredictiveCheck} and {@code ForecastSeeds}; and {@code Search},
 *       with its {@code Goal} and {@code Race}.
 *   <li><b>What the results say:</b> {@code Analysis} calls on the design, and on {@code
 *       ScenarioComparison}, {@code Influence} for uncertain keys, and {@code Chance}.
 * </ul>
 */
@NullMarked
package prowl.experiment.design;

import org.jspecify.annotations.NullMarked;
