/**
 * What every other package needs: bad-input errors, text files, bundled files and numbers as text.
 *
 * <p>The supported API is {@code BadInput}, {@code InputFile}, {@code Inputs}, {@code Bundled},
 * {@code Numbers}, {@code Spelling} and {@code TextFiles}. The rest is {@link
 * prowl.support.Internal}.
 */
@NullMarked
package prowl.support;

import org.jspecify.annotations.NullMarked;
