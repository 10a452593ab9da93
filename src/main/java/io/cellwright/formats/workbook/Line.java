package io.cellwright.formats.workbook;

import java.util.List;

/** A row of a sheet that lists named values, each with a word of explanation. */
record Line(String name, Content value, String meaning) {

    static List<Track<Line>> columns(String nameHeader) {
        return List.of(
                Track.text(nameHeader, Line::name),
                new Track<>("Value", Style.AMOUNT, Line::value),
                Track.sentence("Meaning", Line::meaning));
    }
}
