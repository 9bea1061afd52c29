/**
 * The Java half of the Python package, which ships with it and is no API.
 *
 * <p>Python writes a request to a buffer and calls {@link org.sofi.bridge.python.Port}, which
 * writes the reply over it. A request holds a {@code Call} of one task. Its numbers are
 * little-endian, and text is UTF-8 after its length. Replies are pickled values. {@code
 * _protocol.py} and {@code _packing.py} are the other side.
 */
@NullMarked
package org.sofi.bridge.python;

import org.jspecify.annotations.NullMarked;
