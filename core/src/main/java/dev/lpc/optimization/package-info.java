/**
 * Makes the gates of a process smaller, and leaves its other steps as they are.
 *
 * <p>A stretch is what lies between two ticks or repeats. Its gates are gathered into blocks: qudits that gates join
 * stay in one block until another step touches one of them. Each block is synthesised anew, knowing which of its qudits
 * were just reset. A stretch that changed is then compared with its source by their flows.
 */
@Internal
@NullMarked
package dev.lpc.optimization;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
