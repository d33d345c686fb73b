package macrolab.experiment.timing;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An economy part of the way from one to another with the same states: each number has moved by the same share. It goes
 * through records and lists of any depth, so that a new parameter cannot be forgotten.
 */
public record Blend(double weight) {
    public <E extends Record> E of(E from, E to) {
        @SuppressWarnings("unchecked") // A record is rebuilt by its own constructor.
        E blended = (E) between(from, to);
        return blended;
    }

    private Object between(Object from, Object to) {
        if (weight == 0 || from.equals(to)) {
            return from;
        } else if (from instanceof Double start && to instanceof Double end) {
            return Timing.between(start, end, weight);
        } else if (from instanceof List<?> starts && to instanceof List<?> ends && starts.size() == ends.size()) {
            return IntStream.range(0, starts.size())
                    .mapToObj(k -> between(starts.get(k), ends.get(k)))
                    .toList();
        }
        return from instanceof Record ? rebuilt(from, to) : to;
    }

    private Object rebuilt(Object from, Object to) {
        RecordComponent[] components = from.getClass().getRecordComponents();
        try {
            Object[] values = new Object[components.length];
            for (int k = 0; k < values.length; k++) {
                Method read = components[k].getAccessor();
                values[k] = between(read.invoke(from), read.invoke(to));
            }
            return from.getClass()
                    .getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("An economy must be made of public records.", e);
        }
    }
}
