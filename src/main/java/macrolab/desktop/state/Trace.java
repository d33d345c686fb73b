package macrolab.desktop.state;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The errors of a job's iterations over time. It follows one thread at a time, so that each descent is one curve. */
public final class Trace {
    private static final int MOST_POINTS = 200;
    private static final double SILENCE = 0.3;
    private static final double SMALLEST_ERROR = 1e-14;

    private record Point(String process, double seconds, double error) {}

    private List<Point> points = new ArrayList<>();
    private double spacing = 0.001;
    private @Nullable Thread followed;

    synchronized void add(String process, double seconds, double error) {
        Point last = points.isEmpty() ? null : points.get(points.size() - 1);
        if (last != null) {
            double since = seconds - last.seconds();
            boolean ours = Thread.currentThread().equals(followed);
            if (ours ? since < spacing && last.process().equals(process) : since < SILENCE) {
                return;
            }
        }
        followed = Thread.currentThread();
        points.add(new Point(process, seconds, Math.max(error, SMALLEST_ERROR)));
        if (points.size() > MOST_POINTS) {
            points = IntStream.range(0, points.size() / 2)
                    .mapToObj(i -> points.get(2 * i))
                    .collect(toCollection(ArrayList::new));
            spacing = 2 * seconds / MOST_POINTS;
        }
    }

    public synchronized List<Double> errors() {
        return points.stream().map(Point::error).filter(Double::isFinite).toList();
    }
}
