package macrolab.accounts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Spelling;

/** Which sectors are consolidated into the households of Table 1, the corporations of Table 2, and the government. Any other stays apart. */
public record Groups(List<String> households, List<String> corporate, List<String> government) {
    /** Every group is guessed from the sectors' names. */
    public static final Groups GUESSED = new Groups(List.of(), List.of(), List.of());

    /** In place of its sectors, for a group that is to have none. */
    public static final String NONE = "none";

    static final Pattern NONCORPORATE = Pattern.compile("(?i)non-? ?corporate|unincorporated|proprietor");

    private static final Pattern HOUSEHOLD =
            Pattern.compile("(?i)household|non-?profit|personal trust|^farms?$|" + NONCORPORATE.pattern());
    private static final Pattern GOVERNMENT = Pattern.compile(
            "(?i)\\bgov(ernments?|t)?\\b(?![- ]sponsored)|treasury|central bank|federal reserve|monetary authorit");
    private static final Pattern ABROAD =
            Pattern.compile("(?i)rest.of.(the.)?world|^row$|^foreign(ers| sector)?$|^abroad$");

    public Groups {
        households = List.copyOf(households);
        corporate = List.copyOf(corporate);
        government = List.copyOf(government);
    }

    static boolean isAbroad(String sector) {
        return ABROAD.matcher(sector).find();
    }

    /** With the file's spellings, and a guess for each group that is empty: the corporations are all who are left. */
    Groups settled(List<String> sectors) {
        List<List<String>> given = List.of(households, government, corporate);
        List<List<String>> named = given.stream()
                .map(group -> group.stream()
                        .filter(name -> !name.equals(NONE) || sectors.contains(NONE))
                        .map(name -> find(name, sectors))
                        .distinct()
                        .toList())
                .toList();
        List<String> taken =
                new ArrayList<>(named.stream().flatMap(List::stream).toList());
        for (String sector : taken) {
            if (Collections.frequency(taken, sector) > 1) {
                throw new BadInputException(
                        "\"" + sector + "\" is in two groups; a sector can be consolidated only once.");
            }
        }
        List<Pattern> guesses = List.of(HOUSEHOLD, GOVERNMENT, Pattern.compile(""));
        List<List<String>> groups = new ArrayList<>();
        for (int i = 0; i < named.size(); i++) {
            Stream<String> guess =
                    sectors.stream().filter(guesses.get(i).asPredicate()).filter(Predicate.not(taken::contains));
            groups.add(given.get(i).isEmpty() ? guess.toList() : named.get(i));
            taken.addAll(groups.get(i));
        }
        return new Groups(groups.get(0), groups.get(2), groups.get(1));
    }

    /** The command-line words for those that are not guessed. */
    Stream<String> words() {
        return Stream.of(
                        households.stream().map(name -> "--households=" + name),
                        corporate.stream().map(name -> "--corporate=" + name),
                        government.stream().map(name -> "--government=" + name))
                .flatMap(words -> words);
    }

    private static String find(String name, List<String> sectors) {
        return sectors.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(Spelling.unknown("sector", name, sectors)));
    }
}
