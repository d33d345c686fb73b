package macrolab.numerics;

/** Lets a long computation report how it converges, and be stopped. */
public interface Monitor {
    /** Reports nothing and never stops. */
    Monitor NONE = () -> {};

    /** Throws {@link java.util.concurrent.CancellationException} once the result is no longer wanted. */
    void checkpoint();

    /** One finished iteration of the named process, with the error that is left. */
    default void iteration(String process, double error) {
        checkpoint();
    }
}
