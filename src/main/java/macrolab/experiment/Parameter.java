package macrolab.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One input of a model, described well enough to be edited, checked and documented without knowing the model. */
public final class Parameter {
    /** The part of the range that is worth dragging through. */
    public record SliderRange(double low, double high, double step) {
        /** The nearest whole number of steps, in decimal: three steps of 0.1 are 0.3. */
        public double snap(double number) {
            return BigDecimal.valueOf(step)
                    .multiply(BigDecimal.valueOf(Math.round(number / step)))
                    .doubleValue();
        }
    }

    /** The units that the window shows a number in, where they are not those of files. The settings are valid ones. */
    public interface Units {
        String name();

        double shown(double stored, Settings settings);

        double stored(double shown, Settings settings);

        /** A slider's step, in these units. */
        double step(Settings settings);
    }

    /** A value that has a name in words, and may depend on the other settings. */
    public record Landmark(String label, ToDoubleFunction<Settings> value) {}

    private final String key;
    private final String label;
    private final Section section;
    private final Value defaultValue;
    private final Shape shape;
    private final Range range;
    private final String symbol;
    private final String unit;
    private final String phrase;
    private final String meaning;
    private final @Nullable SliderRange slider;
    private final @Nullable DoubleUnaryOperator inEquations;
    private final Function<Settings, Optional<String>> idleBecause;
    private final boolean manner;
    private final boolean unfolding;
    private final boolean tucked;
    private final @Nullable Provenance provenance;
    private final @Nullable Units shownIn;
    private final List<Landmark> landmarks;
    private final @Nullable Function<Value, String> event;
    private final Map<String, String> choosing;

    private Parameter(Builder builder, String meaning) {
        key = builder.key;
        label = builder.label;
        section = builder.section;
        defaultValue = builder.defaultValue;
        shape = builder.shape;
        range = builder.range;
        symbol = builder.symbol;
        unit = builder.unit;
        phrase = builder.phrase;
        slider = builder.slider;
        inEquations = builder.inEquations;
        idleBecause = builder.idleBecause;
        provenance = builder.provenance;
        shownIn = builder.shownIn;
        landmarks = builder.landmarks;
        event = builder.event;
        choosing = builder.choosing;
        unfolding = builder.unfolding;
        tucked = builder.tucked;
        manner = builder.manner || (builder.shape instanceof Shape.Choice && !builder.substance);
        this.meaning = meaning;
    }

    public static Builder of(Section section, String key, String label, Value defaultValue) {
        return new Builder(section, key, label, defaultValue);
    }

    public static Builder of(Section section, String key, String label, double defaultValue) {
        return of(section, key, label, Value.of(defaultValue));
    }

    /** The name in scenario files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Section section() {
        return section;
    }

    public Value defaultValue() {
        return defaultValue;
    }

    public Shape shape() {
        return shape;
    }

    /** What each number in the value must lie in. */
    public Range range() {
        return range;
    }

    /** The paper's symbol, with "_" before a subscript; may be empty. */
    public String symbol() {
        return symbol;
    }

    /** May be empty, for a pure number. */
    public String unit() {
        return unit;
    }

    /** The name inside a sentence, such as "the tax rate". */
    public String phrase() {
        return phrase;
    }

    /** A name that needs no neighbours to be understood, such as "Tax rate". */
    public String standaloneLabel() {
        return keyIsItsName() ? key : Format.capitalised(barePhrase());
    }

    /** Whether it has no other name than its key, as in a model file that gives no long names. */
    boolean keyIsItsName() {
        return label.equals(key);
    }

    /** The phrase without its article. */
    String barePhrase() {
        return phrase.replaceFirst("^the ", "");
    }

    /** One sentence. */
    public String meaning() {
        return meaning;
    }

    /** The meaning, and where the default comes from if that is stated. */
    public String explained() {
        return meaning + provenance().map(origin -> " " + origin.sentence()).orElse("");
    }

    public Optional<SliderRange> slider() {
        return Optional.ofNullable(slider);
    }

    /** What the symbol stands for in the equations, when people enter the number in other units. */
    public OptionalDouble inEquations(double entered) {
        return inEquations == null ? OptionalDouble.empty() : OptionalDouble.of(inEquations.applyAsDouble(entered));
    }

    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance);
    }

    public Optional<Units> shownIn() {
        return Optional.ofNullable(shownIn);
    }

    /** The unit that the window shows. */
    public String shownUnit() {
        return shownIn == null ? unit : shownIn.name();
    }

    public List<Landmark> landmarks() {
        return landmarks;
    }

    /** What befalls a reform, as a noun phrase, if this is an event and is not at its default. */
    Optional<String> event(Settings settings) {
        return Optional.ofNullable(event)
                .filter(any -> !settings.get(this).equals(defaultValue))
                .map(told -> told.apply(settings.get(this)));
    }

    /** What a reform does by choosing a word, such as "requiring insurance". */
    String choosing(String word) {
        return choosing.getOrDefault(word, "switching " + phrase + " to “" + word + "”");
    }

    /** Why it has no effect under some valid settings, as a clause; empty if it has one. */
    public Optional<String> idleBecause(Settings settings) {
        return idleBecause.apply(settings);
    }

    /** Whether it says how a reform is run, not what the reform is. */
    boolean manner() {
        return manner;
    }

    /** Whether a reform that changes nothing else is no reform. */
    public boolean onlyManner() {
        return manner && event == null;
    }

    /** Whether it says how a reform unfolds. A baseline passes it on to its reforms. */
    public boolean unfolding() {
        return unfolding;
    }

    /** Whether the editor leaves it out until it is set, because it is one of very many. */
    public boolean tuckedAway() {
        return tucked;
    }

    public boolean percent() {
        return unit.startsWith("%");
    }

    /** A number as it reads in a sentence. */
    public String spoken(double number) {
        return Format.significant(number, 7) + (percent() ? "%" : "");
    }

    /** A number as it reads in a sentence, in the units that the window shows. */
    public String spoken(double number, Settings settings) {
        return shownIn == null
                ? spoken(number)
                : (Format.significant(shownIn.shown(number, settings), 3) + " " + shownIn.name())
                        .replaceFirst("^(1 .*)s$", "$1");
    }

    /** Whether one number is a valid value, so that it can be swept or fitted. */
    public boolean continuous() {
        return shape instanceof Shape.Real || shape instanceof Shape.OneOrEach || shape instanceof Shape.OrAutomatic;
    }

    /** Whether a sweep can vary it: any one number, and a whole one that is worth dragging. */
    public boolean sweepable() {
        return continuous() || slider != null;
    }

    /** What is allowed, such as "a number from 0 to 100". */
    public String allowed() {
        if (shape instanceof Shape.Whole) {
            return "a whole number " + range;
        } else if (shape instanceof Shape.OrAutomatic) {
            return "a number " + range + ", or \"automatic\"";
        } else if (shape instanceof Shape.Choice choice) {
            return Format.series(
                    choice.options().stream()
                            .map(option -> '"' + option.word() + '"')
                            .toList(),
                    "or");
        } else if (shape instanceof Shape.OneOrEach each) {
            return "a number " + range + ", or a list with one for each "
                    + each.dimension().noun();
        } else if (shape instanceof Shape.Each each) {
            return "a list of numbers " + range + ", one for each "
                    + each.dimension().noun();
        } else if (shape instanceof Shape.OverTime path) {
            return "a list of numbers " + range + ", one a " + path.period() + " for up to "
                    + Format.plural(path.limit(), path.period());
        } else if (shape instanceof Shape.Shares shares) {
            return "a list of shares that sum to 1, one for each "
                    + shares.dimension().noun();
        } else if (shape instanceof Shape.Transitions transitions) {
            Dimension per = transitions.per();
            return "a square matrix of probabilities whose rows sum to 1"
                    + (per == null ? "" : ", or a list with one such matrix for each " + per.noun());
        }
        return "a number " + range;
    }

    /** Describes a parameter; {@link #meaning} finishes it. */
    public static final class Builder {
        private final Section section;
        private final String key;
        private final String label;
        private final Value defaultValue;
        private Shape shape = new Shape.Real();
        private Range range = Range.closed(0, 1);
        private String symbol = "";
        private String unit = "";
        private String phrase;
        private @Nullable SliderRange slider;
        private @Nullable DoubleUnaryOperator inEquations;
        private Function<Settings, Optional<String>> idleBecause = settings -> Optional.empty();
        private boolean manner;
        private boolean substance;
        private boolean unfolding;
        private boolean tucked;
        private Consumer<Parameter> listing = parameter -> {};
        private @Nullable Provenance provenance;
        private @Nullable Units shownIn;
        private List<Landmark> landmarks = List.of();
        private @Nullable Function<Value, String> event;
        private Map<String, String> choosing = Map.of();

        private Builder(Section section, String key, String label, Value defaultValue) {
            this.section = section;
            this.key = key;
            this.label = label;
            this.defaultValue = defaultValue;
            phrase = "the " + Character.toLowerCase(label.charAt(0)) + label.substring(1);
        }

        public Builder shape(Shape shape) {
            this.shape = shape;
            return this;
        }

        public Builder range(Range range) {
            this.range = range;
            return this;
        }

        public Builder symbol(String symbol) {
            this.symbol = symbol;
            return this;
        }

        public Builder unit(String unit) {
            this.unit = unit;
            return this;
        }

        public Builder phrase(String phrase) {
            this.phrase = phrase;
            return this;
        }

        public Builder slider(double low, double high, double step) {
            slider = new SliderRange(low, high, step);
            return this;
        }

        public Builder inEquations(DoubleUnaryOperator conversion) {
            inEquations = conversion;
            return this;
        }

        /**
         * Marks it as having no effect under some settings. The editor then hides it, unless it has been set.
         *
         * @param reason a clause, such as "income comes from the table"
         */
        public Builder idleWhen(Predicate<Settings> condition, String reason) {
            idleBecause = settings -> Optional.of(reason).filter(any -> condition.test(settings));
            return this;
        }

        /** Leaves it out of a reform's name: it says how the reform is run, not what it is. */
        public Builder manner() {
            manner = true;
            return this;
        }

        /** Puts a choice into a reform's name. Other choices are taken to say only how the reform is run. */
        public Builder substance() {
            substance = true;
            return this;
        }

        /**
         * Adds a word to a choice that goes into a reform's name.
         *
         * @param action what choosing it does, such as "requiring insurance"
         */
        public Builder option(String word, String shown, String action) {
            List<Shape.Option> options =
                    new ArrayList<>(shape instanceof Shape.Choice choice ? choice.options() : List.of());
            options.add(new Shape.Option(word, shown));
            choosing = new HashMap<>(choosing);
            choosing.put(word, action);
            return shape(new Shape.Choice(List.copyOf(options))).substance();
        }

        public Builder tuckedAway(boolean whether) {
            tucked = whether;
            return this;
        }

        public Builder shownIn(Units units) {
            shownIn = units;
            return this;
        }

        public Builder landmarks(Landmark... named) {
            landmarks = List.of(named);
            return this;
        }

        /** Marks it as saying how a reform unfolds, which also leaves it out of the reform's name. */
        public Builder unfolding() {
            unfolding = true;
            return manner();
        }

        /**
         * Marks it as something that befalls a reform as it unfolds.
         *
         * @param told a value as a noun phrase, such as "a surprise 10% rise in prices"
         */
        public Builder event(Function<Value, String> told) {
            event = told;
            return unfolding();
        }

        /** Marks it as an event whose number may go either way, told by phrases such as "a rise of # points". */
        public Builder event(String up, String down) {
            return event(size -> (size.number() > 0 ? up : down)
                    .replace("#", Format.significant(Math.abs(size.number()), 4))
                    .replace(" 1 points", " 1 point"));
        }

        public Builder from(Provenance origin) {
            provenance = origin;
            return this;
        }

        public Builder listedBy(Consumer<Parameter> newListing) {
            listing = newListing;
            return this;
        }

        public Parameter meaning(Provenance origin, String sentence) {
            return from(origin).meaning(sentence);
        }

        public Parameter meaning(String sentence) {
            Parameter parameter = new Parameter(this, sentence);
            listing.accept(parameter);
            return parameter;
        }
    }
}
