package org.graphspec.format.table.field;

import org.graphspec.format.json.Json;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** A row, or one element of something that it holds: what a template's names are relative to. */
public final class Frame {
    /** The index of a value that stands alone where a list could. */
    static final int ALONE = -1;

    private static final int SHARED_PATHS = 64;

    /** The path of the list that it is an element of. */
    public final Member member;

    /** The enclosing element or row; for a row, itself. */
    final Frame outer;

    /** Null for a row of text cells, and for an element that is known by its value alone. */
    final @Nullable Json json;

    final int index;
    final @Nullable String key;

    @Nullable
    Value value;

    private @Nullable String path;

    Frame(Member member, @Nullable Frame outer, @Nullable Json json, int index, @Nullable String key) {
        this.member = member;
        this.outer = outer == null ? this : outer;
        this.json = json;
        this.index = index;
        this.key = key;
    }

    public boolean isRow() {
        return outer == this;
    }

    /** This frame or the nearest enclosing one that holds {@code target}. */
    Frame holding(Member target) {
        Frame frame = this;
        while (!frame.isRow() && !target.isWithin(frame.member)) {
            frame = frame.outer;
        }
        return frame;
    }

    public Frame outward(int steps) {
        Frame frame = this;
        for (int left = steps; left > 0 && !frame.isRow(); left--) {
            frame = frame.outer;
        }
        return frame;
    }

    /** Such as {@code orders[1].lines[2]}; empty for a row. */
    String path() {
        if (path == null) {
            path = isRow() ? "" : isEarlyInRow() ? earlyPath() : spellPath();
        }
        return path;
    }

    /** Whether it is among the first elements of a list of the row itself, whose paths are the same in each row. */
    private boolean isEarlyInRow() {
        return outer.isRow() && key == null && index >= 0 && index < SHARED_PATHS;
    }

    private String earlyPath() {
        if (member.elementPaths == null) {
            member.elementPaths = new String[SHARED_PATHS];
        }
        if (member.elementPaths[index] == null) {
            member.elementPaths[index] = spellPath();
        }
        return member.elementPaths[index];
    }

    private String spellPath() {
        return outer.pathTo(member) + (key != null ? "." + shown(key) : index == ALONE ? "" : "[" + index + "]");
    }

    String pathTo(Member target) {
        String rest = target.shownBelow(member);
        return isRow() && rest.startsWith(".") ? rest.substring(1) : isRow() ? rest : path() + rest;
    }

    /** A user's key as a path shows it. Every element has a place, so the usual key must cost little. */
    static String shown(String key) {
        boolean plain = key.length() <= 80;
        for (int i = 0; plain && i < key.length(); i++) {
            plain = key.charAt(i) >= ' ' && key.charAt(i) <= '~';
        }
        return plain ? key : Texts.printable(key, 80);
    }
}
