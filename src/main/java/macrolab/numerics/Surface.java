package macrolab.numerics;

/** A product of two {@link CubicSpline}s through a table of values. The library's bicubic has neither slices nor extension. */
public final class Surface {
    private final CubicSpline.Knots rows;
    private final CubicSpline.Knots columns;
    private final double[][] coefficients;

    public Surface(CubicSpline.Knots rows, CubicSpline.Knots columns, double[][] values) {
        this.rows = rows;
        this.columns = columns;
        coefficients = Tables.product(
                Tables.product(CubicSpline.fit(rows.count()), values),
                Tables.transposed(CubicSpline.fit(columns.count())));
    }

    /** The curve along the columns at one place among the rows. */
    public CubicSpline slice(double row) {
        double place = (row - rows.low()) * (rows.count() - 1) / (rows.high() - rows.low());
        int j = CubicSpline.stretch(place, rows);
        double t = Math.max(0, Math.min(1, place - j));
        double s = 1 - t;
        double beyond = (place - j - t) / 2;
        double first = s * s * (s / 6 - beyond);
        double second = (4 - 3 * t * t * (1 + s)) / 6 + beyond * t * (3 * t - 4);
        double third = (4 - 3 * s * s * (1 + t)) / 6 - beyond * s * (3 * s - 4);
        double fourth = t * t * (t / 6 + beyond);
        double[] along = new double[columns.count() + 2];
        for (int i = 0; i < along.length; i++) {
            along[i] = first * coefficients[j][i]
                    + second * coefficients[j + 1][i]
                    + third * coefficients[j + 2][i]
                    + fourth * coefficients[j + 3][i];
        }
        return new CubicSpline(columns, along);
    }

    public double value(double row, double column) {
        return slice(row).value(column);
    }
}
