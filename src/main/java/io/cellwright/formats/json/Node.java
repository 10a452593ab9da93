package io.cellwright.formats.json;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import java.util.List;

/** A value of a document. Unlike a library's tree it keeps repeated fields, and where in a table a value came from. */
public sealed interface Node {

    /** The value as a fault names it. */
    default String describe() {
        if (this instanceof Text text) {
            return "the text " + Quoted.of(text.value());
        }
        if (this instanceof Whole whole) {
            return "the number " + whole.value();
        }
        if (this instanceof Decimal decimal) {
            return "the number " + Quoted.number(decimal.value());
        }
        if (this instanceof Flag flag) {
            return String.valueOf(flag.value());
        }
        return this instanceof Members ? "an object" : this instanceof Items ? "a list" : "null";
    }

    /** An object. A name may occur twice. */
    record Members(List<String> names, List<Node> values) implements Node {}

    /** A list. */
    record Items(List<Node> values) implements Node {}

    /** A string. */
    record Text(String value) implements Node {}

    /** A number without a fraction or an exponent. */
    record Whole(long value) implements Node {}

    /** Any other number, NaN and the infinities included. */
    record Decimal(double value) implements Node {}

    /** True or false. */
    record Flag(boolean value) implements Node {}

    /** A value with the spot in a table that it was read from. */
    record Located(Node value, Place place) implements Node {}

    /** The ways of having no value. */
    enum Nothing implements Node {
        ABSENT,
        NULL,
        /** Its fault has been reported, so nothing more is said about it or what it should contain. */
        REPORTED
    }
}
