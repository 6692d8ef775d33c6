/**
 * What every other package needs: bad-input errors, text files, bundled files and numbers as text.
 */
@NullMarked
package prowl.support;

import org.jspecify.annotations.NullMarked;
