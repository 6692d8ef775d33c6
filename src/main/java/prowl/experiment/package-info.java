/** Runs a plan's batch into a result folder, resumes and merges such folders, and reads them. */
@NullMarked
package prowl.experiment;

import org.jspecify.annotations.NullMarked;
