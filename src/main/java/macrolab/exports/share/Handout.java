package macrolab.exports.share;

import java.util.List;
import macrolab.charts.Booklet;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Lesson;
import macrolab.experiment.Marking;
import macrolab.experiment.Progress;
import macrolab.experiment.Prose;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;

/** A lesson on paper, with its charts. */
public record Handout(Lesson lesson, List<SolvedStep> steps) {
    private static final int LINES_FOR_AN_ESSAY = 4;

    public static Handout of(Lesson lesson, Catalogue catalogue, Progress progress) {
        return new Handout(lesson, SolvedStep.all(lesson, catalogue, progress));
    }

    public byte[] pdf(Copy copy) {
        boolean student = copy == Copy.STUDENT;
        Booklet booklet = new Booklet(lesson.title() + (student ? "" : " (key)"));
        booklet.paragraph(Prose.plain(lesson.description()), false, 0, false);
        if (student) {
            booklet.paragraph(Prose.plain("Name: " + "_".repeat(50)), false, 0, false);
        }
        for (int k = 0; k < steps.size(); k++) {
            SolvedStep solved = steps.get(k);
            booklet.heading("Step " + (k + 1));
            booklet.paragraph(solved.text(copy), false, 0, solved.exhibit().isPresent());
            solved.equations().forEach(booklet::equation);
            solved.exhibit().ifPresent(exhibit -> {
                if (exhibit instanceof Figure figure) {
                    booklet.figure(figure);
                } else if (exhibit instanceof Table table) {
                    booklet.table(table);
                }
            });
            solved.step().prediction().ifPresent(asked -> ask(booklet, solved, asked, student));
        }
        booklet.note(SharedPage.credit(
                steps.stream().map(solved -> solved.experiment().model())));
        return booklet.pdf();
    }

    private static void ask(Booklet booklet, SolvedStep solved, Lesson.Prediction asked, boolean student) {
        String unit = asked.marking() instanceof Marking.Amount amount
                        && !amount.unit().isEmpty()
                ? " Answer in " + amount.unit() + "."
                : "";
        booklet.paragraph(solved.filled(asked.question() + unit), true, 0, true);
        for (int k = 0; k < asked.choices().size(); k++) {
            booklet.paragraph(
                    solved.filled(asked.choices().get(k)).after("(" + (char) ('a' + k % 26) + ") "),
                    false,
                    1.5,
                    k + 1 < asked.choices().size());
        }
        if (student) {
            booklet.ruled(
                    asked.choices().isEmpty() && asked.marking() instanceof Marking.Free ? LINES_FOR_AN_ESSAY : 1);
        } else {
            solved.rightAnswer().ifPresent(right -> booklet.paragraph(right.after("Right: "), true, 0, false));
            booklet.paragraph(solved.filled(asked.answer()), false, 0, false);
        }
    }
}
