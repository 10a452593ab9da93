package io.cellwright.formats;

import java.util.List;

/** A file that somebody sent or named. */
public final class SourceFile {

    /** As long as a file system allows. */
    private static final int LONGEST_NAME = 255;

    private final String name;
    private final String role;
    private final byte[] bytes;

    public SourceFile(String name, byte[] bytes) {
        this(name, "", bytes);
    }

    /** With a role, such as the name of the form field, which says what table the file holds. */
    public SourceFile(String name, String role, byte[] bytes) {
        String own = Quoted.escaped(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
        // The end of a name says what the file holds.
        int excess = own.codePointCount(0, own.length()) - LONGEST_NAME;
        this.name = excess > 0 ? "…" + own.substring(own.offsetByCodePoints(0, excess + 1)) : own;
        this.role = role;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    /** The role and the name without its extension: what tells which table this is. */
    public List<String> titles() {
        return List.of(role, name.replaceFirst("\\.\\w+$", ""));
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }
}
