package macrolab.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Lesson;
import macrolab.experiment.Scenario;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/** The built-in experiments and lessons in the order of a course, from {@code assets/syllabus.json}. */
@API(status = API.Status.INTERNAL)
public record Syllabus(List<Entry> entries) {
    /** For whom an entry is. */
    public enum Level {
        INTRODUCTORY,
        INTERMEDIATE,
        ADVANCED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * An experiment or a lesson.
     *
     * @param scenario for a lesson, that of its first step
     * @param page the page of results that shows its effect; empty for the first
     */
    public record Entry(
            String name,
            String topic,
            Level level,
            String title,
            String description,
            Scenario scenario,
            Optional<Lesson> lesson,
            String page) {
        /** Whether it has every one of some words, in any case, in its name, its texts or its model's name. */
        public boolean matches(String words) {
            return hasAll(
                    words,
                    String.join(
                            " ",
                            name,
                            topic,
                            level.word(),
                            title,
                            description,
                            scenario.question(),
                            scenario.model(),
                            lesson.isPresent() ? "lesson" : "experiment"));
        }
    }

    public static Syllabus builtIn() {
        Map<String, Lesson> lessons = LessonFile.builtIn();
        List<Entry> entries = new ArrayList<>();
        for (Fields topic : packedTopics()) {
            for (Fields entry : topic.objects("entries")) {
                String name = entry.text("name");
                Optional<Lesson> lesson = Optional.ofNullable(lessons.get(name));
                Scenario scenario = lesson.map(found -> found.steps().get(0).scenario())
                        .orElseGet(() -> Presets.named(name).orElseThrow());
                entries.add(new Entry(
                        name,
                        topic.text("title"),
                        Level.valueOf(entry.text("level").toUpperCase(Locale.ROOT)),
                        lesson.map(Lesson::title).orElse(scenario.title()),
                        lesson.map(Lesson::description).orElse(scenario.description()),
                        scenario,
                        lesson,
                        entry.text("page")));
            }
        }
        return new Syllabus(entries);
    }

    /** The page on which a preset opens; empty for the first. It reads no preset, since the window's start waits for it. */
    public static String pageOf(String preset) {
        return packedTopics().stream()
                .flatMap(topic -> topic.objects("entries").stream())
                .filter(entry -> entry.text("name").equals(preset))
                .map(entry -> entry.text("page"))
                .findFirst()
                .orElse("");
    }

    private static List<Fields> packedTopics() {
        return Fields.parse(Packed.text("assets/syllabus.json").orElseThrow()).objects("topics");
    }

    public static boolean hasAll(String words, String text) {
        return Stream.of(StringUtils.split(asTyped(words))).allMatch(asTyped(text)::contains);
    }

    /** With only what a keyboard gives easily. */
    private static String asTyped(String text) {
        return StringUtils.replaceChars(StringUtils.stripAccents(text), "–−’", "--'")
                .toLowerCase(Locale.ROOT);
    }

    public List<String> topics() {
        return entries.stream().map(Entry::topic).distinct().toList();
    }
}
