package io.cellwright.formats.history;

import io.cellwright.formats.values.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes out from the text of an activity which step it is, so that one step on two machines is seen as one. */
final class Activities {

    private static final Pattern REWORK = Pattern.compile("(?i)\\b(rework|repair|fix|nacharbeit)\\b");
    private static final Pattern SETUP = Pattern.compile("(?iu)\\b(set-? ?up|changeover|rüsten)\\b");
    private static final Pattern PARTS = Pattern.compile(" ?[-–:@] | [-–:@]|[()]");
    private static final Pattern NUMBERED_THING = Pattern.compile("(\\p{L}+)[ #]*\\d+\\p{L}?");

    record Activity(String name, String key, boolean setup, boolean rework) {}

    private record Texts(String activity, String machine) {}

    private final Map<Texts, Activity> known = new HashMap<>();

    Activity of(String activity, String machine) {
        return known.computeIfAbsent(new Texts(activity, machine), Activities::read);
    }

    /** "Setup Turning - Machine 4" is the step Turning. */
    private static Activity read(Texts texts) {
        String plain = SETUP.matcher(texts.activity()).replaceAll("");
        String machine = Spelling.loose(texts.machine());
        String name = PARTS.splitAsStream(plain)
                .map(String::strip)
                .filter(part ->
                        !part.isEmpty() && !part.equalsIgnoreCase(texts.machine()) && !numbersMachine(part, machine))
                .collect(Collectors.joining(" "));
        name = name.isEmpty() && plain.equals(texts.activity()) ? plain : name;
        return new Activity(
                name,
                Spelling.loose(name),
                !plain.equals(texts.activity()),
                REWORK.matcher(plain).find());
    }

    private static boolean numbersMachine(String part, String looseMachine) {
        Matcher numbered = NUMBERED_THING.matcher(part);
        return numbered.matches() && looseMachine.contains(Spelling.loose(numbered.group(1)));
    }
}
