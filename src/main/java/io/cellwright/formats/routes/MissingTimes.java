package io.cellwright.formats.routes;

import io.cellwright.formats.Place;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.Reading;

/** Asks whether routes that have no times are to be planned all the same. */
final class MissingTimes {

    private MissingTimes() {}

    static void confirm(TableKind kind, Column time, Reading reading) {
        Place place = reading.tables().place(kind, time);
        String lack = reading.tables().lack(kind, time);
        String text = "Is the shop to be planned without times, so that no machine is ever full? In %s %s."
                .formatted(place.sheet(), lack);
        if (reading.interview().confirm(Subject.WITHOUT_TIMES, place, text)) {
            reading.notes().assume("%s gives no run times, so they are taken as 0.".formatted(place.sheet()));
        } else {
            reading.notes().tableFault(place, lack);
        }
    }
}
