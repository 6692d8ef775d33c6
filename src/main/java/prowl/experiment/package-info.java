/**
 * Runs a plan's batch into a result folder, resumes and merges such folders, and reads them.
 *
 * <p>The supported API is {@code Batch}, {@code Shard}, {@code Merge}, and {@code ResultFolder}
 * with its {@code Manifest}, {@code StoredPoint} and {@code Summary}. The rest is {@link
 * prowl.support.Internal}.
 */
@NullMarked
package prowl.experiment;

import org.jspecify.annotations.NullMarked;
