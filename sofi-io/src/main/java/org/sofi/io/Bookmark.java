package org.sofi.io;

import java.io.Serializable;

/**
 * Where a frame is in its file, for {@link FrameReader#resume}. It can be sent to another process
 * that runs the same release, and is not meant to be stored.
 *
 * @param bytes how much of the decoded text comes before the frame
 * @param context what that text says of the frame, such as its cell
 */
public record Bookmark(Format format, long index, long bytes, long lines, String context)
    implements Serializable {}
