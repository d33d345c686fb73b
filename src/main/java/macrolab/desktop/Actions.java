package macrolab.desktop;

import java.util.function.Supplier;

/** What the menus and the tool bar can do, apart from editing. */
record Actions(
        FileActions files,
        Runnable gallery,
        Runnable export,
        Runnable present,
        Supplier<LessonRecorder> recorder,
        Runnable quit) {}
